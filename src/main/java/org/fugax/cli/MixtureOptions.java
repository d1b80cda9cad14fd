package org.fugax.cli;

import java.util.List;
import java.util.Optional;
import org.fugax.eos.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a mixture, for the commands that take no state. */
final class MixtureOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "COMPOUND=AMOUNT",
      description = "Mole amounts, on any scale, after the package file if there is one.")
  List<String> arguments = List.of();

  @Option(
      names = "--model",
      paramLabel = "ID",
      order = 40,
      description = "One of: fugax models. Default: " + Models.DEFAULT_ID + ".")
  @Nullable String model;

  /** Also reports the package's warnings. */
  Feed read(Terminal terminal) {
    Feed feed = new Feed(arguments, Optional.ofNullable(model));
    feed.fluid().warnings().forEach(terminal::warn);
    return feed;
  }
}
