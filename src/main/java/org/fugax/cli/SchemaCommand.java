package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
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
    try (InputStream schema = SchemaCommand.class.getResourceAsStream("package.schema.json")) {
      byte[] bytes = Objects.requireNonNull(schema, "the jar lacks the schema").readAllBytes();
      terminal.out().write(new String(bytes, UTF_8));
    }
    return ExitCode.OK;
  }
}
