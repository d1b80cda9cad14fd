package org.fugax.petroleum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.compound.Constant.BOILING_POINT;
import static org.fugax.compound.Constant.MOLAR_MASS;
import static org.fugax.compound.Constant.SPECIFIC_GRAVITY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageFile;
import org.fugax.fit.DataSets;
import org.fugax.fit.FluidData;
import org.fugax.fit.Measurement;
import org.fugax.fit.Observable;
import org.junit.jupiter.api.Test;

/** Gives the database's hydrocarbons as cuts, and holds docs/petroleum.md to the deviations. */
class KnownHydrocarbonsTest {
  private static final double SIXTY_F = 288.7056;
  private static final Pattern HYDROCARBON = Pattern.compile("C(\\d+)H(\\d+)");
  private static final List<String> FAMILIES =
      List.of("Alkanes", "Naphthenes, alkenes", "Dienes, alkynes, two rings", "Aromatics");
  private static final List<Sample> SAMPLES =
      CompoundDatabase.all().stream().flatMap(known -> sample(known).stream()).toList();

  private record Sample(
      Compound known, String family, FluidData data, Compound cut, PropertyPackage fluid) {

    double miss(ToDoubleFunction<Compound> constant) {
      return constant.applyAsDouble(cut) / constant.applyAsDouble(known) - 1;
    }

    double cpMiss() {
      return mean(
          IntStream.rangeClosed(3, 8)
              .mapToDouble(k -> miss(each -> each.idealGasCp().orElseThrow().value().cp(100 * k))));
    }

    double curveMiss(Observable observable, ToDoubleFunction<Double> model) {
      return mean(
          data.of(observable).stream()
              .filter(point -> Math.abs(point.temperature() / known.tc() - 0.7) <= 0.2)
              .mapToDouble(point -> model.applyAsDouble(point.temperature()) / point.value() - 1));
    }

    DoubleStream transportMisses(String name) {
      PropertyPackage real = PropertyPackage.of(fluid.model(), List.of(known.name()));
      return DoubleStream.of(0.5, 0.6, 0.7, 0.8)
          .map(tr -> tr * known.tc())
          .map(t -> fluid.pureProperty(name, 0, t) / real.pureProperty(name, 0, t) - 1);
    }

    double vaporPressure(double temperature) {
      return fluid.pureProperty("vaporPressure", 0, temperature);
    }

    /** In moles of the true compound, so that mass densities are compared. */
    double density(double temperature) {
      var liquid =
          fluid.phase(PhaseKind.LIQUID, temperature, vaporPressure(temperature), new double[] {1});
      return liquid.molarMass() / liquid.volume() / known.get(MOLAR_MASS).orElseThrow();
    }
  }

  private static Optional<Sample> sample(Compound known) {
    Matcher atoms = HYDROCARBON.matcher(known.formula().orElse(""));
    double boilingPoint = known.get(BOILING_POINT).orElse(0);
    if (!atoms.matches() || boilingPoint < 300) {
      return Optional.empty();
    }
    FluidData data = DataSets.of(known);
    List<Measurement> volumes = data.of(Observable.LIQUID_VOLUME);
    if (volumes.isEmpty() || volumes.get(0).temperature() > SIXTY_F + 25) {
      return Optional.empty();
    }
    double gravity = known.get(MOLAR_MASS).orElseThrow() / at60F(volumes) / 999.016;
    String json =
        "{\"compounds\": [{\"name\": \"Cut\", \"boilingPoint\": %s, \"specificGravity\": %s}]}"
            .formatted(boilingPoint, gravity);
    int missingPairs = Integer.parseInt(atoms.group(1)) + 1 - Integer.parseInt(atoms.group(2)) / 2;
    String family = FAMILIES.get(missingPairs < 2 ? missingPairs : missingPairs < 4 ? 2 : 3);
    Compound cut = PackageFile.parse(json, known.name()).eos().compounds().get(0);
    return Optional.of(new Sample(known, family, data, cut, PropertyPackage.parse(json)));
  }

  private static double at60F(List<Measurement> curve) {
    int k = 1;
    while (curve.get(k).temperature() < SIXTY_F) {
      k++;
    }
    Measurement low = curve.get(k - 1);
    Measurement high = curve.get(k);
    double share = (SIXTY_F - low.temperature()) / (high.temperature() - low.temperature());
    return low.value() + share * (high.value() - low.value());
  }

  private static double mean(DoubleStream misses) {
    return misses.map(Math::abs).average().orElseThrow();
  }

  private static String row(
      String label, List<Sample> samples, List<ToDoubleFunction<Sample>> misses) {
    return misses.stream()
        .map(
            miss ->
                String.format(Locale.ROOT, "%.1f", 100 * mean(samples.stream().mapToDouble(miss))))
        .collect(Collectors.joining(" | ", "| " + label + " | " + samples.size() + " | ", " |"));
  }

  private static List<Sample> of(String family) {
    return SAMPLES.stream()
        .filter(each -> family.equals("All") || each.family().equals(family))
        .toList();
  }

  @Test
  void theManualHasTheDeviations() throws IOException {
    List<ToDoubleFunction<Sample>> misses =
        List.of(
            each -> each.miss(Compound::tc),
            each -> each.miss(Compound::pc),
            each -> each.miss(Compound::omega),
            each -> each.miss(compound -> compound.get(MOLAR_MASS).orElseThrow()),
            Sample::cpMiss,
            each -> each.curveMiss(Observable.VAPOR_PRESSURE, each::vaporPressure),
            each -> each.curveMiss(Observable.LIQUID_DENSITY, each::density));
    String table =
        Stream.concat(FAMILIES.stream(), Stream.of("All"))
            .map(family -> row(family, of(family), misses))
            .collect(Collectors.joining("\n"));
    assertThat(manual()).contains(table);
  }

  @Test
  void theManualHasTheDeviationsOfTheOtherTwoPairs() throws IOException {
    OptionalDouble none = OptionalDouble.empty();
    ToDoubleFunction<Sample> boilingPoint =
        each ->
            Cut.of(none, each.cut().get(SPECIFIC_GRAVITY), each.known().get(MOLAR_MASS))
                        .boilingPoint()
                    / each.known().get(BOILING_POINT).orElseThrow()
                - 1;
    ToDoubleFunction<Sample> gravity =
        each ->
            Cut.of(each.known().get(BOILING_POINT), none, each.known().get(MOLAR_MASS)).gravity()
                    / each.cut().get(SPECIFIC_GRAVITY).orElseThrow()
                - 1;
    assertThat(manual())
        .contains(
            row("Boiling point, from gravity and molar mass", SAMPLES, List.of(boilingPoint))
                + "\n"
                + row("Gravity, from boiling point and molar mass", SAMPLES, List.of(gravity)));
  }

  private static String manual() throws IOException {
    return String.join("\n", Files.readAllLines(Path.of("docs/petroleum.md")));
  }

  @Test
  void theTransportPageHasTheDeviationsOfTheLiquids() throws IOException {
    List<String> page = Files.readAllLines(Path.of("docs/transport.md"));
    List<String> rows = new ArrayList<>();
    for (String family : FAMILIES) {
      List<Sample> samples = SAMPLES.stream().filter(each -> each.family().equals(family)).toList();
      StringBuilder row = new StringBuilder("| " + family + " | " + samples.size() + " |");
      for (String name :
          List.of("viscosityOfLiquid", "thermalConductivityOfLiquid", "surfaceTensionSatLiquid")) {
        double miss = mean(samples.stream().flatMapToDouble(each -> each.transportMisses(name)));
        row.append(String.format(Locale.ROOT, " %.0f |", 100 * miss));
      }
      rows.add(row.toString());
    }
    rows.removeAll(page);
    assertThat(rows).as("rows that the page lacks").isEmpty();
  }
}
