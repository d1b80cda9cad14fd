package org.fugax.cli;

import java.util.List;
import java.util.Optional;
import org.fugax.eos.catalog.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a mixture. */
final class MixtureOptions {
  static final String AMOUNTS =
      "Amounts on any scale, by mole unless they have a unit such as kg. A package file, if there is"
          + " one, comes first; its other compounds are absent. After it, a table (.csv or .xlsx) may give the amounts.";

  @Parameters(arity = "1..*", paramLabel = "COMPOUND=AMOUNT", description = AMOUNTS)
  List<String> arguments = List.of();

  @Option(
      names = "--model",
      paramLabel = "ID",
      order = 40,
      completionCandidates = ModelIds.class,
      description = "One of: fugax models. Default: " + Models.DEFAULT_ID + ".")
  @Nullable String model;

  @Mixin AqueousOption aqueous = new AqueousOption();

  /** Also reports the package's warnings. */
  Feed read(Terminal terminal) {
    Feed given = Feed.read(arguments, Optional.ofNullable(model), terminal::warn);
    Feed feed = given.in(aqueous.applyTo(given.fluid()));
    feed.fluid().warnings().forEach(terminal::warn);
    return feed;
  }
}
