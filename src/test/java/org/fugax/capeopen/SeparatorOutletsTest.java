package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.fugax.Component;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.ProcessStream.Given;
import org.junit.jupiter.api.Test;

/** Which outlet each liquid takes, by how the flowsheet names its phases. */
class SeparatorOutletsTest {
  private static final PropertyPackage FLUID =
      PropertyPackage.of("tc-pr", List.of("CO2", "n-decane", "H2O")).withAqueousPhase();
  private static final List<String> IDS = FLUID.components().stream().map(Component::name).toList();

  private interface Naming extends BiFunction<FlashResult, Phase, String> {}

  private static final Naming AQUEOUS = naming("Liquid", "Liquid2");

  private static Naming naming(String other, String aqueous) {
    return (result, phase) ->
        switch (phase.kind()) {
          case VAPOR -> "Vapor";
          case LIQUID -> other;
          case LIQUID2 -> aqueous;
        };
  }

  /** The main compound of the outlets Liquid and Liquid2, or "none". */
  private static List<String> outlets(Naming naming, double t, double p, double... z) {
    return outlets(FLUID, naming, t, p, z);
  }

  private static List<String> outlets(
      PropertyPackage fluid, Naming naming, double t, double p, double... z) {
    FlashSeparator unit = new FlashSeparator();
    List<UnitPort> ports = new ArrayList<>();
    for (String name : List.of("Feed", "Vapor", "Liquid", "Liquid2")) {
      UnitPort port = new UnitPort(unit, name, "", ports.isEmpty());
      port.connect(new Stream(fluid, naming, new HashMap<>()));
      ports.add(port);
    }
    ProcessStream feed = ports.get(0).stream().orElseThrow();
    feed.setOverall(Material.FRACTION, Material.MOLE, z);
    feed.setOverall(ProcessStream.TOTAL_FLOW, Material.MOLE, 1);
    feed.flash(p, Given.TEMPERATURE, t);
    Separation separation = new Separation(ports.subList(0, 1));
    return separation
        .deliver(
            separation.flash(p, Given.TEMPERATURE, t), ports.get(1), ports.get(2), ports.get(3))
        .subList(1, 3)
        .stream()
        .map(flow -> flow.total() == 0 ? "none" : main(flow.fractions()))
        .toList();
  }

  private static String main(double[] x) {
    return x[0] > 0.9 ? "CO2" : x[2] > 0.9 ? "water" : "oil";
  }

  private static List<String> waterAlone(Naming naming) {
    return outlets(naming, 370, 20e5, 0.9, 0.003, 0.097);
  }

  private static List<String> waterOnDenserCarbonDioxide(Naming naming) {
    return outlets(naming, 280, 1500e5, 0.5, 0, 0.5);
  }

  @Test
  void anAqueousPhaseAlwaysLeavesByLiquid2() {
    assertThat(waterAlone(AQUEOUS)).containsExactly("none", "water");
    assertThat(waterOnDenserCarbonDioxide(AQUEOUS)).containsExactly("CO2", "water");
    assertThat(outlets(AQUEOUS, 300, 20e5, 0.9, 0.003, 0.097)).containsExactly("oil", "water");
    assertThat(outlets(AQUEOUS, 300, 20e5, 0.9, 0.1, 0)).containsExactly("oil", "none");
  }

  @Test
  void whereLiquid2IsOnlyTheSecondOfTwoDensityDecides() {
    Naming inTurn =
        (result, phase) ->
            result.phases().stream().filter(each -> each.kind() != PhaseKind.VAPOR).count() == 1
                    && phase.kind() != PhaseKind.VAPOR
                ? "Liquid"
                : AQUEOUS.apply(result, phase);
    assertThat(waterAlone(inTurn)).containsExactly("water", "none");
    assertThat(waterOnDenserCarbonDioxide(inTurn)).containsExactly("water", "CO2");
  }

  @Test
  void anOilThatIsCalledLiquid2StillLeavesByLiquid() {
    Naming reversed = naming("Liquid2", "Liquid");
    assertThat(outlets(reversed, 300, 20e5, 0.9, 0.1, 0)).containsExactly("oil", "none");
    assertThat(outlets(reversed, 300, 20e5, 0.9, 0.003, 0.097)).containsExactly("oil", "water");
  }

  @Test
  void aProductThatSplitsAgainIsRefusedWithTheCause() {
    PropertyPackage limited =
        PropertyPackage.parse(
            "{\"compounds\": [\"CO2\", \"n-decane\", \"H2O\"], \"maxPhases\": 2}");
    assertThatThrownBy(() -> outlets(limited, AQUEOUS, 300, 20e5, 0.9, 0.003, 0.097))
        .hasMessageContaining("Vapor: The product splits again")
        .hasMessageContaining("three phases");
  }

  private static Stream holding(String property, double... given) {
    return new Stream(FLUID, AQUEOUS, Map.of(property, given));
  }

  @Test
  void aFeedWithoutATotalFlowHasTheSumOfItsCompounds() {
    assertThat(StreamGauge.totalFlow(holding("flow", 1, 2, 4))).isEqualTo(7);
  }

  @Test
  void aFeedThatIsNotSpecifiedIsRefused() {
    Stream backwards = holding("totalFlow", -2);
    assertThatThrownBy(() -> StreamGauge.totalFlow(backwards)).hasMessageContaining("-2 mol/s");
    assertThatThrownBy(() -> StreamGauge.totalFlow(holding("flow", 1, Double.NaN, 1)))
        .hasMessageContaining("no value of flow");
    assertThatThrownBy(() -> new StreamGauge(IDS).composition(holding("fraction", 0, 0, 0)))
        .hasMessageContaining("no composition for its 3 compounds");
  }

  /** A stream that keeps only its overall values. */
  private record Stream(PropertyPackage fluid, Naming naming, Map<String, double[]> values)
      implements ProcessStream {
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
      return new Stream(fluid, naming, new HashMap<>(values));
    }

    @Override
    public boolean isSameAs(ProcessStream other) {
      return equals(other);
    }

    @Override
    public void release() {}
  }
}
