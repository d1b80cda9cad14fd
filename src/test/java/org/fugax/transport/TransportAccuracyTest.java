package org.fugax.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.compound.TransportData;
import org.fugax.compound.TransportTable;
import org.fugax.eos.Root;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.flash.FlashEngine;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;
import org.junit.jupiter.api.Test;

/** Measures the deviations from CoolProp, and holds the manual's tables and the targets to them. */
class TransportAccuracyTest {
  private static final Path PAGE = Path.of("docs/transport.md");
  private static final List<String> REGIONS = List.of("gas", "liquid", "supercritical");
  private static final String[] TARGETED = {"training", "hydrocarbons", "water"};
  private static final int TENSION = 6;

  /** The deviations in percent: of viscosity and conductivity by region, then of the tension. */
  private static List<DoubleSummaryStatistics> measure(
      String model, UnaryOperator<Compound> known, String... groups) {
    List<DoubleSummaryStatistics> found =
        Stream.generate(DoubleSummaryStatistics::new).limit(TENSION + 1).toList();
    Map<List<String>, PhaseModel> models = new HashMap<>();
    for (Reference row : Reference.ALL) {
      if (!List.of(groups).contains(row.group())) {
        continue;
      }
      PhaseModel phases = models.computeIfAbsent(row.names(), names -> of(model, known, names));
      int region = REGIONS.indexOf(row.region());
      if (region < 0) {
        add(found.get(TENSION), tension(phases, row), row.tension());
      } else {
        Root root = region == 0 ? Root.VAPOR : Root.LIQUID;
        PhaseState state = phases.state(row.t(), row.p(), row.fractions(), root);
        add(found.get(region), state.viscosity(), row.viscosity());
        add(found.get(REGIONS.size() + region), state.thermalConductivity(), row.conductivity());
      }
    }
    return found;
  }

  private static PhaseModel of(String model, UnaryOperator<Compound> known, List<String> names) {
    List<Species> species =
        names.stream().map(CompoundDatabase::require).map(known).map(Species::of).toList();
    return new PhaseModel(Models.find(model).equation(species, List.of()));
  }

  private static double tension(PhaseModel phases, Reference row) {
    if (row.region().equals("liquids")) {
      return phases
          .state(row.t(), row.p(), new double[] {1, 0}, Root.LIQUID)
          .surfaceTension(phases.state(row.t(), row.p(), new double[] {0, 1}, Root.LIQUID));
    }
    Request bubble = Request.of(Quantity.TEMPERATURE, row.t(), Quantity.VAPOR_FRACTION, 0);
    List<Equilibrium.Part> parts =
        new FlashEngine(phases, 2).flash(bubble, row.fractions()).parts();
    return parts.get(0).state().surfaceTension(parts.get(1).state());
  }

  private static void add(DoubleSummaryStatistics deviations, double found, double reference) {
    if (!Double.isNaN(reference)) {
      deviations.accept(100 * Math.abs(found / reference - 1));
    }
  }

  private static List<DoubleSummaryStatistics> shipped(String... groups) {
    return measure(Models.DEFAULT_ID, compound -> compound, groups);
  }

  /** As most of the database is: with curves from a handbook, and no factors of its own. */
  private static List<DoubleSummaryStatistics> fromHandbooks(String... groups) {
    Map<String, TransportData> curves = new HashMap<>();
    for (String line : Reference.lines("transport-handbooks.tsv")) {
      curves.put(line.substring(0, line.indexOf('\t')), TransportTable.parse(line));
    }
    return measure(
        Models.DEFAULT_ID,
        known ->
            new Compound(
                known.name(),
                known.synonyms(),
                known.cas(),
                known.formula(),
                known.constants(),
                known.idealGasCp(),
                Optional.of(curves.getOrDefault(known.cas().orElseThrow(), TransportData.NONE))),
        groups);
  }

  private static Compound bare(Compound known) {
    return Compound.of("pseudo", known.tc(), known.pc(), known.omega(), "test")
        .with(Constant.MOLAR_MASS, known.get(Constant.MOLAR_MASS).orElseThrow(), "test");
  }

  private static Compound bareWithCp(Compound known) {
    return bare(known).withIdealGasCp(known.idealGasCp().orElseThrow().value(), "test");
  }

  private static String row(String title, List<DoubleSummaryStatistics> deviations) {
    StringBuilder row = new StringBuilder("| " + title + " |");
    for (DoubleSummaryStatistics each : deviations) {
      if (each.getCount() > 0) {
        row.append(String.format(Locale.ROOT, " %.1f (%.0f)", each.getAverage(), each.getMax()));
      }
      row.append(" |");
    }
    return row.toString();
  }

  private static double target(int column) {
    return column == 0 || column == REGIONS.size() ? 5 : 10;
  }

  private static void assertTargets(List<DoubleSummaryStatistics> deviations) {
    for (int column = 0; column <= TENSION; column++) {
      assertThat(deviations.get(column).getCount()).isGreaterThan(50);
      assertThat(deviations.get(column).getAverage()).isLessThan(target(column));
    }
  }

  @Test
  void theTargetsAreMetInSampleAndHeldOut() {
    assertTargets(shipped(TARGETED));
    assertTargets(fromHandbooks("hydrocarbons"));
  }

  /**
   * Two models have poor densities at high pressure; the manual has their rows, which miss them.
   */
  @Test
  void everyOtherModelMeetsTheTargets() {
    for (var model : Models.all()) {
      if (List.of("vdw", "chen").contains(model.id())) {
        continue;
      }
      List<DoubleSummaryStatistics> found = measure(model.id(), each -> each, "training", "water");
      for (int column = 0; column <= TENSION; column++) {
        assertThat(found.get(column).getAverage())
            .as("%s, column %s", model.id(), column)
            .isLessThan(target(column));
      }
    }
  }

  @Test
  void theManualHasTheMeasuredDeviations() throws IOException {
    List<String> rows = new ArrayList<>();
    rows.add(row("24 hydrocarbons, N2 and CO2", shipped("training", "hydrocarbons")));
    rows.add(row("Water", shipped("water")));
    rows.add(row("Methanol, ethanol, propylene glycol", shipped("alcohols")));
    rows.add(row("Hydrogen", shipped("hydrogen")));
    rows.add(row("Helium", shipped("helium")));
    rows.add(row("8 others", shipped("others")));
    rows.add(row("5 solutes in water", shipped("solutions in water")));
    for (String model : List.of("pr", "vdw", "chen")) {
      rows.add(
          row("The first two rows with `" + model + "`", measure(model, each -> each, TARGETED)));
    }
    rows.add(row("18 hydrocarbons, from handbooks", fromHandbooks("hydrocarbons")));
    rows.add(row("8 others, from handbooks", fromHandbooks("others")));
    rows.add(
        row(
            "18 hydrocarbons as pseudo-components",
            measure(Models.DEFAULT_ID, TransportAccuracyTest::bareWithCp, "hydrocarbons")));
    rows.add(
        row(
            "The same with no Cp",
            measure(Models.DEFAULT_ID, TransportAccuracyTest::bare, "hydrocarbons")));
    rows.add(row("Air, as N2, O2 and argon", shipped("air")));
    rows.add(row("3 natural gases", shipped("natural gases")));
    rows.add(row("R404A, R407C, R410A, R507A", shipped("refrigerant blends")));
    rows.add(row("Water against 4 alkanes", shipped("water on alkanes")));
    rows.add(row("Water against benzene, toluene", shipped("water on aromatics")));
    rows.removeAll(Files.readAllLines(PAGE));
    assertThat(rows).as("rows that the page lacks").isEmpty();
  }
}
