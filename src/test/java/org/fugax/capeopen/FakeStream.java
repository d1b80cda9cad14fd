package org.fugax.capeopen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.fugax.Component;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.ProcessStream.Given;

/** A stream that keeps only its overall values. */
record FakeStream(PropertyPackage fluid, FakeStream.Naming naming, Map<String, double[]> values)
    implements ProcessStream {
  static final PropertyPackage FLUID =
      PropertyPackage.of("tc-pr", List.of("CO2", "n-decane", "H2O")).withAqueousPhase();
  static final List<String> IDS = FLUID.components().stream().map(Component::name).toList();

  interface Naming extends BiFunction<FlashResult, Phase, String> {}

  static final Naming AQUEOUS = calling("Liquid", "Liquid2");

  static Naming calling(String other, String aqueous) {
    return (result, phase) ->
        switch (phase.kind()) {
          case VAPOR -> "Vapor";
          case LIQUID -> other;
          case LIQUID2 -> aqueous;
        };
  }

  private Map<String, Phase> phases() {
    FlashResult result =
        fluid.flashTP(
            overall(Material.TEMPERATURE, "")[0],
            overall(Material.PRESSURE, "")[0],
            overall(Material.FRACTION, ""));
    Map<String, Phase> named = new HashMap<>();
    result.phases().forEach(phase -> named.put(naming.apply(result, phase), phase));
    return named;
  }

  @Override
  public List<String> compoundIds() {
    return IDS;
  }

  @Override
  public List<String> presentPhases() {
    return phases().keySet().stream().sorted().toList();
  }

  @Override
  public Aggregation aggregation(String phase) {
    return Aggregation.of(phase);
  }

  @Override
  public double[] overall(String property, String basis) {
    return values.getOrDefault(property, new double[0]);
  }

  @Override
  public double[] singlePhase(String property, String label, String basis) {
    Phase phase = Objects.requireNonNull(phases().get(label));
    return switch (property) {
      case Material.FRACTION -> phase.composition();
      case Material.PHASE_FRACTION -> new double[] {phase.fraction()};
      case "density" -> new double[] {phase.molarMass() / phase.volume()};
      default -> phase.property(property);
    };
  }

  @Override
  public OptionalDouble ownCondition(String property, String phase) {
    return OptionalDouble.empty();
  }

  @Override
  public void setOverall(String property, String basis, double... given) {
    values.put(property, given);
  }

  @Override
  public void calculate(String property, String phase) {}

  @Override
  public void complete(List<String> phases, double enthalpy) {}

  @Override
  public void emptyPhases() {}

  @Override
  public void flash(double pressure, Given given, double value) {
    double temperature =
        given == Given.TEMPERATURE
            ? value
            : fluid.flashPH(pressure, value, overall(Material.FRACTION, "")).temperature();
    setOverall(Material.PRESSURE, "", pressure);
    setOverall(Material.TEMPERATURE, "", temperature);
  }

  @Override
  public ProcessStream copy() {
    return new FakeStream(fluid, naming, new HashMap<>(values));
  }

  @Override
  public boolean isSameAs(ProcessStream other) {
    return equals(other);
  }

  @Override
  public void release() {}
}
