package org.fugax.cli;

import java.io.IOException;
import org.fugax.text.Resources;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description =
        "Print the JSON Schema of package files, with which an editor checks and completes them.",
    footerHeading = "%nExample:%n",
    footer = "  fugax schema > package.schema.json")
final class SchemaCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.out().write(Resources.text(SchemaCommand.class, "package.schema.json"));
    return ExitCode.OK;
  }
}
