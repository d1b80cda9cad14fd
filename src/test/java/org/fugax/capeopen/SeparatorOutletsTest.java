package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.capeopen.FakeStream.AQUEOUS;
import static org.fugax.capeopen.FakeStream.FLUID;
import static org.fugax.capeopen.FakeStream.IDS;
import static org.fugax.capeopen.FakeStream.calling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.FakeStream.Naming;
import org.fugax.capeopen.ProcessStream.Given;
import org.junit.jupiter.api.Test;

/** Which outlet each liquid takes, by how the flowsheet names its phases. */
class SeparatorOutletsTest {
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
      port.connect(new FakeStream(fluid, naming, new HashMap<>()));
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
    Naming reversed = calling("Liquid2", "Liquid");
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

  private static FakeStream holding(String property, double... given) {
    return new FakeStream(FLUID, AQUEOUS, Map.of(property, given));
  }

  @Test
  void aFeedWithoutATotalFlowHasTheSumOfItsCompounds() {
    assertThat(StreamGauge.totalFlow(holding("flow", 1, 2, 4))).isEqualTo(7);
  }

  @Test
  void aFeedThatIsNotSpecifiedIsRefused() {
    FakeStream backwards = holding("totalFlow", -2);
    assertThatThrownBy(() -> StreamGauge.totalFlow(backwards)).hasMessageContaining("-2 mol/s");
    assertThatThrownBy(() -> StreamGauge.totalFlow(holding("flow", 1, Double.NaN, 1)))
        .hasMessageContaining("no value of flow");
    assertThatThrownBy(() -> new StreamGauge(IDS).composition(holding("fraction", 0, 0, 0)))
        .hasMessageContaining("no composition for its 3 compounds");
  }
}
