package org.fugax.cli;

import java.io.IOException;

/** One subcommand, whose fields picocli has filled from the command line. */
interface Subcommand {
  /** Returns an {@link ExitCode}. An IOException means that standard output failed. */
  int run(Terminal terminal) throws IOException;
}
