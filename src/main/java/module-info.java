/** Cubic equations of state and flashes. What is exported here keeps working in every release. */
module org.fugax {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;

  exports org.fugax;
  exports org.fugax.error;
}
