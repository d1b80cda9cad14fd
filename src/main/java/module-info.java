/** Cubic equations of state and flashes. What is exported here keeps working in every release. */
module org.fugax {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.csv;
  requires info.picocli;
  requires com.sun.jna;

  exports org.fugax;
  exports org.fugax.error;

  opens org.fugax.cli to
      info.picocli;
}
