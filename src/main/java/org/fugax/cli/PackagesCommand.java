package org.fugax.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.capeopen.PackageCatalog.Entry;
import org.fugax.error.InvalidInputException;
import org.fugax.table.TextTable;
import org.fugax.text.Suggestions;
import org.fugax.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "packages",
    description = {"List the packages that a simulator is offered, or show one.", ""},
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax packages",
      "  fugax packages \"Sour gas\"",
      "  fugax packages Air --json > air.json"
    })
final class PackagesCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A package's name.")
  String name = "";

  @Option(names = "--json", description = "Print that package as a package file.")
  boolean json;

  private final Map<String, String> environment;

  PackagesCommand(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    if (name.isEmpty() && json) {
      throw new InvalidInputException("--json prints one package. Give its name.");
    }
    if (name.isEmpty()) {
      terminal.out().write(list(terminal::warn));
      return ExitCode.OK;
    }
    Entry entry = find(name, environment);
    entry.thermo().warnings().forEach(terminal::warn);
    terminal.out().write(json ? entry.text() : details(entry));
    return ExitCode.OK;
  }

  /** The package of this name. If there is none, a file that was passed over may be the reason. */
  static Entry find(String name, Map<String, String> environment) {
    List<String> problems = new ArrayList<>();
    List<Entry> entries = new PackageCatalog(environment, problems::add).entries();
    for (Entry entry : entries) {
      if (entry.thermo().name().equalsIgnoreCase(UserText.trim(name))) {
        return entry;
      }
    }
    List<String> names = entries.stream().map(entry -> entry.thermo().name()).toList();
    problems.add(
        0,
        "no package is named %s. Did you mean %s? \"fugax packages\" lists them."
            .formatted(
                UserText.quote(name),
                UserText.quote(Suggestions.nearest(name, names).orElseThrow())));
    throw new InvalidInputException(String.join(" ", problems));
  }

  private String list(Consumer<String> warnings) {
    PackageCatalog catalog = new PackageCatalog(environment, warnings);
    TextTable table = new TextTable("llrl");
    table.add("Name", "Model", "Compounds", "File");
    for (Entry entry : catalog.entries()) {
      PropertyPackage thermo = entry.thermo();
      table.add(
          thermo.name(),
          thermo.model(),
          Integer.toString(thermo.components().size()),
          entry.file().map(file -> String.valueOf(file.getFileName())).orElse("(built in)"));
    }
    return table.render() + "\nYour packages go in " + UserText.printable(catalog.folder()) + "\n";
  }

  private static String details(Entry entry) {
    TextTable identity = new TextTable("ll");
    identity.add("Name", entry.thermo().name());
    identity.add("Model", entry.thermo().model());
    identity.add("File", entry.file().map(Path::toString).orElse("(built in)"));
    TextTable compounds = new TextTable("lll");
    compounds.add("Compound", "Formula", "CAS");
    for (Component each : entry.thermo().components()) {
      compounds.add(each.name(), each.formula().orElse(""), each.cas().orElse(""));
    }
    return identity.render() + "\n" + compounds.render();
  }
}
