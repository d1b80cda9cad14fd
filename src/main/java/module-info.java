/** Cubic equations of state and flashes. What is exported here keeps working in every release. */
module org.fugax {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires commons.math3;

  // Only the command, the editor and COM use these, and they run from fugax.jar.
  requires static com.fasterxml.jackson.dataformat.csv;
  requires static com.formdev.flatlaf;
  requires static info.picocli;
  requires static com.sun.jna;
  requires static java.desktop;
  requires static org.apache.xmlgraphics.batik.awt.util;
  requires static org.apache.xmlgraphics.batik.svggen;
  requires static org.jfree.jfreechart;

  exports org.fugax;
  exports org.fugax.error;

  uses org.fugax.capeopen.PackageEditor;

  provides org.fugax.capeopen.PackageEditor with
      org.fugax.editor.Editor;

  opens org.fugax.cli to
      info.picocli;
}
