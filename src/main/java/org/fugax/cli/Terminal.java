package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.fugax.error.FugaxException;
import org.fugax.text.UserText;

/** The three standard streams, in UTF-8 whatever the locale. */
record Terminal(InputStream in, Writer out, PrintWriter err) {

  static Terminal of(InputStream in, OutputStream out, OutputStream err) {
    return new Terminal(
        in,
        new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
        new PrintWriter(err, true, UTF_8));
  }

  void warn(String message) {
    error("warning: " + message);
  }

  void error(String message) {
    err.println("fugax: " + UserText.printable(message));
  }

  /** What to tell the user of a failure, expected or not. */
  static String explain(Throwable failure) {
    if (failure instanceof FugaxException known) {
      return known.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Give Java more, as in: java -Xmx2g -jar fugax.jar";
    }
    return "a fault in Fugax (" + failure + "). Please report it, with the input that caused it.";
  }
}
