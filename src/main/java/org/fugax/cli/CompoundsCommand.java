package org.fugax.cli;

import java.io.IOException;
import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.Sourced;
import org.fugax.error.InvalidInputException;
import org.fugax.table.TextTable;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compounds",
    description = {"List the built-in compounds, or show one with its sources.", ""},
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  fugax compounds CO2", "  fugax compounds --search butene"})
final class CompoundsCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A name, synonym, CAS number or unambiguous formula.")
  String name = "";

  @Option(
      names = "--search",
      paramLabel = "TEXT",
      description = "List only those with this text in a name, formula or CAS number.")
  String search = "";

  @Override
  public int run(Terminal terminal) throws IOException {
    if (!name.isEmpty() && !search.isEmpty()) {
      throw new InvalidInputException("give either a name or --search, not both.");
    }
    terminal.out().write(name.isEmpty() ? list() : details(CompoundDatabase.require(name)));
    return ExitCode.OK;
  }

  private String list() {
    List<Compound> found =
        CompoundDatabase.all().stream().filter(each -> each.mentions(search)).toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "no compound has " + UserText.quote(search) + " in a name. Search for a shorter part.");
    }
    TextTable table = new TextTable("lllrrr");
    table.add("Name", "Formula", "CAS", "Tc [K]", "Pc [bar]", "omega");
    for (Compound compound : found) {
      table.add(
          compound.name(),
          compound.formula().orElse(""),
          compound.cas().orElse(""),
          Numbers.fixed(compound.tc(), 2),
          Numbers.fixed(compound.pc() / 1e5, 3),
          Numbers.fixed(compound.omega(), 4));
    }
    return table.render();
  }

  private static String details(Compound compound) {
    TextTable identity = new TextTable("ll");
    identity.add("Name", compound.name());
    compound.formula().ifPresent(formula -> identity.add("Formula", formula));
    compound.cas().ifPresent(cas -> identity.add("CAS", cas));
    if (!compound.synonyms().isEmpty()) {
      identity.add("Synonyms", String.join("; ", compound.synonyms()));
    }
    TextTable values = new TextTable("lrll");
    values.add("Property", "Value", "Unit", "Source");
    for (Constant constant : Constant.values()) {
      Sourced<Double> known = compound.constants().get(constant);
      if (known != null) {
        values.add(
            constant.description(), Numbers.brief(known.value()), constant.unit(), known.source());
      } else if (constant != Constant.SPECIFIC_GRAVITY) {
        values.add(constant.description(), "unknown");
      }
    }
    compound.idealGasCp().ifPresent(cp -> addHeatCapacity(cp, values));
    return identity.render() + "\n" + values.render() + "\n" + FitReport.shipped(compound);
  }

  private static void addHeatCapacity(Sourced<IdealGasCp> cp, TextTable values) {
    String value = Numbers.brief(cp.value().cp(IdealGasCp.REFERENCE_TEMPERATURE));
    values.add("ideal-gas heat capacity at 25 C", value, "J/(mol K)", cp.source());
  }
}
