package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.com.DewPointPlant.FEED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugax.FlashResult;
import org.fugax.NeedsTools;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.PackageCatalog;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Fugax under Wine, called by runtimes that others wrote: .NET and CPython for Windows. The clients
 * in src/test/csharp and src/test/python print what they get, and it is judged here.
 */
@ExtendWith({NeedsWine.class, ClientsIT.NeedsMicromamba.class})
class ClientsIT {
  static final class NeedsMicromamba extends NeedsTools {
    NeedsMicromamba() {
      super("The tests from .NET and Windows Python", "micromamba");
    }
  }

  enum Hosting {
    LIBRARY("library"),
    PROCESS("process");

    private final String variable;

    Hosting(String variable) {
      this.variable = variable;
    }
  }

  private static final String DOTNET = "target/clients/runtime/dotnet/dotnet.exe";
  private static final String HOST = "target/clients/bin/Host/release/Host.dll";
  private static final String SAMPLE = "target/clients/bin/Letdown/release/Letdown.dll";
  private static final String PYTHON = "target/clients/python/python.exe";
  private static final Path PYTHON_CLIENT = Path.of("src/test/python/com_client.py");
  private static final String JVM = "jvm.dll";
  private static final Path GAS_FILE = Wine.SAMPLES.resolve("pipeline-gas.json");
  private static final PropertyPackage GAS = PropertyPackage.load(GAS_FILE);
  private static final FlashResult SPLIT = GAS.flashTP(250, 40e5, FEED);
  private static final double[] SAMPLE_FEED = {1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3};

  private static final Map<Hosting, ClientReport> saved = new EnumMap<>(Hosting.class);
  private static final Map<Hosting, ClientReport> opened = new EnumMap<>(Hosting.class);
  private static final Map<Hosting, ClientReport> python = new EnumMap<>(Hosting.class);
  private static Wine wine;

  @BeforeAll
  static void runClients() throws Exception {
    wine = new Wine();
    wine.environment.put("DOTNET_EnableDiagnostics", "0"); // No pipes for debuggers.
    wine.shell("", "native/clients.sh", "build").succeeded();
    wine.register(wine.install("Fugax"));
    Path folder = Files.createDirectories(wine.userFolder("AppData/Roaming/Fugax/packages"));
    Path file = Files.copy(GAS_FILE, folder.resolve("gas.json"));
    for (Hosting hosting : Hosting.values()) {
      saved.put(hosting, dotNet(hosting, HOST, "save", "C:\\" + hosting));
      python.put(hosting, ClientReport.of(python(hosting, Files.readString(PYTHON_CLIENT))));
    }
    Files.delete(file);
    // Each opens what the other saved.
    opened.put(Hosting.LIBRARY, dotNet(Hosting.LIBRARY, HOST, "open", "C:\\PROCESS"));
    opened.put(Hosting.PROCESS, dotNet(Hosting.PROCESS, HOST, "open", "C:\\LIBRARY"));
  }

  @AfterAll
  static void removePrefix() throws Exception {
    if (wine != null) {
      wine.remove();
    }
  }

  private static ClientReport dotNet(Hosting hosting, String... arguments) throws Exception {
    wine.environment.put("FUGAX_HOSTING", hosting.variable);
    String[] command =
        Stream.concat(Stream.of(DOTNET), Stream.of(arguments)).toArray(String[]::new);
    return ClientReport.of(wine.run(command).succeeded());
  }

  /** Under Wine, Python does not start if a standard stream is a Unix file, so it gets pipes. */
  private static String python(Hosting hosting, String program) throws Exception {
    wine.environment.put("FUGAX_HOSTING", hosting.variable);
    String line =
        "set -o pipefail; cat | native/wine.sh \"$0\" " + PYTHON + " -X utf8 - 2>&1 | cat";
    return wine.shell(program, "bash", "-c", line, wine.driveC().getParent().toString())
        .succeeded();
  }

  @Test
  void bothHostingsGiveTheSameBitsAndOnlyOneLoadsJavaIntoTheHost() {
    for (Map<Hosting, ClientReport> client : List.of(saved, opened, python)) {
      ClientReport library = client.get(Hosting.LIBRARY);
      ClientReport process = client.get(Hosting.PROCESS);
      assertThat(process.without(JVM)).isEqualTo(library.without(JVM));
      assertThat(library.text(JVM)).isEqualTo("True");
      assertThat(process.text(JVM)).isEqualTo("False");
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePlantClosesItsBalancesOnAWorkerThread(Hosting hosting) {
    ClientReport host = saved.get(hosting);
    DewPointPlant plant = new DewPointPlant(GAS);
    assertThat(host.text("apartments")).isEqualTo("STA MTA");
    assertThat(host.number("mass balance")).isLessThan(1e-8);
    assertThat(host.number("energy balance")).isLessThan(1e-8);
    assertClose(host, "cooler's duty", plant.coolerDuty());
    assertClose(host, "cold gas", plant.coldGas());
    assertClose(host, "condensate", plant.condensate());
    assertClose(host, "sales gas", plant.salesGas());
  }

  @ParameterizedTest
  @EnumSource
  void severalThreadsAtOnceGetTheBitsOfOne(Hosting hosting) {
    ClientReport host = saved.get(hosting);
    for (int k = 1; k <= 4; k++) {
      assertThat(host.numbers("plant " + k + " at once")).isEqualTo(host.numbers("plant"));
    }
    assertThat(host.numbers("phases at once")).isEqualTo(host.numbers("phases in turn"));
    assertClose(
        host, "phases at once", SPLIT.phases().stream().mapToDouble(p -> 1 / p.volume()).toArray());
  }

  @ParameterizedTest
  @EnumSource
  void theFlowsheetOpensWithTheSameBitsAfterItsPackageHasGone(Hosting hosting) {
    ClientReport host = opened.get(hosting);
    assertThat(host.text("packages")).contains("Natural gas").doesNotContain(GAS.name());
    assertThat(host.numbers("plant")).isEqualTo(saved.get(hosting).numbers("plant"));
  }

  @ParameterizedTest
  @EnumSource
  void theSeparatorGivesThePlantsProductsOnTheHostsStreams(Hosting hosting) {
    ClientReport host = saved.get(hosting);
    DewPointPlant plant = new DewPointPlant(GAS);
    assertThat(host.text("a port gives back its stream")).isEqualTo("True");
    assertClose(host, "separator's temperature", plant.coldGas()[1]);
    assertClose(host, "separator's vapor", plant.coldGas());
    assertClose(host, "separator's liquid", plant.condensate());
  }

  @ParameterizedTest
  @EnumSource
  void valuesOfEachTypeReachDotNet(Hosting hosting) {
    ClientReport host = saved.get(hosting);
    Phase vapor = GAS.phase(PhaseKind.VAPOR, 300, 20e5, FEED);
    assertClose(host, "TP", SPLIT.vaporFraction());
    assertClose(host, "PVF", GAS.flashPVF(40e5, 1, FEED).temperature());
    assertClose(
        host,
        "lnPhi into variants that hold old values",
        Stream.of("", ".Dtemperature", ".Dpressure", ".Dmoles")
            .flatMapToDouble(by -> Arrays.stream(vapor.property("logFugacityCoefficient" + by)))
            .toArray());
    assertThat(host.text("booleans")).isEqualTo("True False");
    assertThat(host.text("constants of mixed types")).isEqualTo("String 74-82-8 Double 190.564");
    assertThat(host.text("listed properties that fail"))
        .as("those that the material refuses")
        .isEqualTo(
            "activity compressibility excessGibbsEnergy excessHelmholtzEnergy"
                + " excessInternalEnergy excessVolume logFugacity");
  }

  @ParameterizedTest
  @EnumSource
  void aDotNetExceptionHasTheCodeAndTheCause(Hosting hosting) {
    ClientReport host = saved.get(hosting);
    String cause = host.text("its ECapeUser");
    assertThat(cause).contains("no bubble point");
    assertThat(host.text("no bubble point")).isEqualTo("COMException 80040510 " + cause);
    assertThat(host.text("no bubble point on a worker")).isEqualTo(host.text("no bubble point"));
    assertThat(host.text("no such package"))
        .startsWith("COMException 80040506")
        .contains("Étude 物性");
    assertThat(host.text("the host's own null")).startsWith("NullReferenceException");
  }

  @ParameterizedTest
  @EnumSource
  void objectsAreMarshalledToAnotherApartment(Hosting hosting) {
    assertThat(saved.get(hosting).number("marshalled package")).isEqualTo(FEED.length);
    assertThat(saved.get(hosting).text("marshalled manager")).endsWith(GAS.name());
    assertClose(python.get(hosting), "another apartment", SPLIT.vaporFraction());
  }

  @ParameterizedTest
  @EnumSource
  void theMaterialIsHeldUntilItIsUnset(Hosting hosting) {
    assertThat(saved.get(hosting).text("material is held, then let go")).isEqualTo("True True");
  }

  @ParameterizedTest
  @EnumSource
  void pythonCallsMethodsAndPropertiesByName(Hosting hosting) {
    ClientReport report = python.get(hosting);
    for (String client : List.of("pywin32, ", "comtypes, ", "comtypes dynamic, ")) {
      assertThat(report.text(client + "packages")).startsWith("Natural gas").endsWith(GAS.name());
      assertThat(report.number(client + "compounds")).isEqualTo(FEED.length);
      assertThat(report.text(client + "no result")).isEqualTo("None");
      assertThat(report.text(client + "name")).isEqualTo(GAS.name());
      assertThat(report.text(client + "new name")).isEqualTo("Étude 物性");
      assertThat(report.number(client + "constant")).isEqualTo(190.564);
      assertThat(report.text(client + "phases")).isEqualTo("Vapor Liquid");
      assertClose(report, client + "TP", SPLIT.vaporFraction());
      assertClose(report, client + "liquid", SPLIT.phases().get(1).composition());
      assertThat(report.text(client + "no bubble point"))
          .contains("no bubble point at", Integer.toString(0x80040510));
    }
    assertThat(report.text("by vtable")).isEqualTo(report.text("pywin32, packages"));
  }

  @ParameterizedTest
  @EnumSource
  void theCSharpSampleLetsAGasDown(Hosting hosting) throws Exception {
    PropertyPackage gas = naturalGas();
    double enthalpy = gas.flashTP(283.15, 90e5, SAMPLE_FEED).enthalpy();
    FlashResult outlet = gas.flashPH(30e5, enthalpy, SAMPLE_FEED);
    ClientReport sample = dotNet(hosting, SAMPLE);
    assertClose(sample, "Outlet temperature, K", outlet.temperature());
    assertClose(sample, "Vapor fraction", outlet.vaporFraction());
    assertClose(sample, "Liquid density, mol/m3", 1 / outlet.phases().get(1).volume());
    assertClose(sample, "Liquid methane", outlet.phases().get(1).composition()[2]);
    assertThat(sample.text("At 200 bar")).startsWith("no dew point");
  }

  @Test
  void theManualsPythonExampleRuns() throws Exception {
    String example =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/scripts.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(Double.parseDouble(python(Hosting.LIBRARY, example)))
        .isCloseTo(naturalGas().flashTP(250, 40e5, SAMPLE_FEED).vaporFraction(), within(1e-12));
  }

  private static PropertyPackage naturalGas() {
    return new PackageCatalog(Map.of("FUGAX_PACKAGES", Wine.SAMPLES.toString()), line -> {})
        .entries()
        .get(0)
        .thermo();
  }

  /** Each number to 1e-8 of itself. */
  private static void assertClose(ClientReport report, String name, double... expected) {
    double[] found = report.numbers(name);
    assertThat(found).as(name).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).as("%s [%d]", name, i).isCloseTo(expected[i], withinPercentage(1e-6));
    }
  }
}
