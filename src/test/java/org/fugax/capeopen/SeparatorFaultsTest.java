package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.capeopen.FakeStream.AQUEOUS;
import static org.fugax.capeopen.FakeStream.FLUID;
import static org.fugax.capeopen.FakeStream.calling;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fugax.capeopen.FakeStream.Naming;
import org.fugax.capeopen.ProcessStream.Given;
import org.junit.jupiter.api.Test;

/** The separator, at no duty, in a flowsheet whose streams fail in the middle of its work. */
class SeparatorFaultsTest {
  /** What the host does in place of a call; null to serve it. */
  private interface Fault {
    Object answer(String method, List<Object> arguments, ProcessStream stream);
  }

  private final FlashSeparator unit = new FlashSeparator();
  private final Map<String, FakeStream> streams = new HashMap<>();

  private UnitPort port(String name) {
    return unit.ports().stream().filter(port -> port.name().equals(name)).findFirst().orElseThrow();
  }

  /** The feed is 1 mol/s of CO2, decane and water. */
  private void connect(Fault fault, Naming naming, double t, double p, double... z) {
    for (String name : List.of("Feed 1", "Vapor", "Liquid", "Liquid2")) {
      streams.put(name, new FakeStream(FLUID, naming, new HashMap<>()));
      port(name).connect(failing(streams.get(name), fault));
    }
    FakeStream feed = streams.get("Feed 1");
    feed.setOverall(Material.FRACTION, Material.MOLE, z);
    feed.setOverall(ProcessStream.TOTAL_FLOW, Material.MOLE, 1);
    feed.flash(p, Given.TEMPERATURE, t);
  }

  private void connectGas(Fault fault) {
    connect(fault, AQUEOUS, 300, 1e5, 1, 0, 0);
  }

  private static ProcessStream failing(ProcessStream stream, Fault fault) {
    InvocationHandler handler =
        (proxy, method, given) -> {
          Object instead =
              fault.answer(method.getName(), given == null ? List.of() : List.of(given), stream);
          return instead != null
              ? instead
              : switch (method.getName()) {
                case "copy" -> failing(stream.copy(), fault);
                case "isSameAs" -> proxy == given[0];
                default -> method.invoke(stream, given);
              };
        };
    Class<?>[] types = {ProcessStream.class};
    return (ProcessStream) Proxy.newProxyInstance(types[0].getClassLoader(), types, handler);
  }

  private static Fault refusing(String refused, Object... firstArguments) {
    return (method, arguments, stream) -> {
      if (method.equals(refused)
          && Collections.indexOfSubList(arguments, List.of(firstArguments)) == 0) {
        throw CapeError.UNKNOWN.because("The host refuses " + method + ".");
      }
      return null;
    };
  }

  private double waterIn(String outlet) {
    return streams.get(outlet).overall(Material.FRACTION, Material.MOLE)[2];
  }

  @Test
  void streamsThatNameNoCompoundsMakeItInvalid() {
    connectGas(refusing("compoundIds"));
    assertThat(unit.validate()).contains("The host refuses compoundIds.");
    assertThat(unit.status()).isEqualTo(FlashSeparator.Status.INVALID);
    connectGas((method, arguments, stream) -> method.equals("compoundIds") ? List.of() : null);
    assertRefused(CapeError.FAILED_INITIALISATION, "have no compounds", unit::calculate);
  }

  @Test
  void aFlashThatLeavesNoTemperatureIsRefused() {
    AtomicBoolean flashed = new AtomicBoolean();
    connectGas(
        (method, arguments, stream) -> {
          flashed.compareAndSet(false, method.equals("flash"));
          boolean isAsked = method.equals("overall") && arguments.contains(Material.TEMPERATURE);
          return flashed.get() && isAsked ? new double[] {0} : null;
        });
    assertRefused(CapeError.SOLVING, "gave no temperature", unit::calculate);
  }

  @Test
  void aStreamThatIsTakenAwayMeanwhileIsRefused() {
    connectGas(
        (method, arguments, stream) -> {
          if (method.equals("flash")) {
            port("Vapor").connect(null);
          }
          return null;
        });
    assertRefused(CapeError.BAD_INV_ORDER, "disconnected during the calculation", unit::calculate);
  }

  @Test
  void anEmptyProductMayHaveNoFlowAtAll() {
    connectGas(
        (method, arguments, stream) ->
            method.equals("overall")
                    && List.of(ProcessStream.TOTAL_FLOW, ProcessStream.FLOW)
                        .contains(arguments.get(0))
                    && StreamGauge.totalFlow(stream) == 0
                ? new double[] {Double.NaN}
                : null);
    unit.calculate();
    assertThat(StreamGauge.totalFlow(streams.get("Vapor"))).isEqualTo(1);
    assertThat(StreamGauge.totalFlow(streams.get("Liquid"))).isZero();
  }

  @Test
  void withoutDensitiesTheFlowsheetsOrderDecides() {
    connect(refusing("calculate", "density"), calling("Liquid2", "Liquid"), 300, 1e5, 0, 0.5, 0.5);
    unit.calculate();
    assertThat(waterIn("Liquid")).isGreaterThan(0.9);
    assertThat(waterIn("Liquid2")).isLessThan(0.1);
  }

  /** At 1500 bar CO2 is denser than the model's water. */
  @Test
  void whereWaterAloneCannotBeFlashedDensityDecides() {
    connect(refusing("flash", 101325.0), AQUEOUS, 280, 1500e5, 0.5, 0, 0.5);
    unit.calculate();
    assertThat(waterIn("Liquid")).isGreaterThan(0.9);
    assertThat(waterIn("Liquid2")).isLessThan(0.1);
  }
}
