/** Cubic equations of state and flashes. What is exported here keeps working in every release. */
module org.fugax {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.dataformat.csv;
  requires com.fasterxml.jackson.databind;
  requires com.formdev.flatlaf;
  requires commons.math3;
  requires info.picocli;
  requires com.sun.jna;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  exports org.fugax;
  exports org.fugax.error;

  uses org.fugax.capeopen.PackageEditor;

  provides org.fugax.capeopen.PackageEditor with
      org.fugax.editor.Editor;

  opens org.fugax.cli to
      info.picocli;
}
