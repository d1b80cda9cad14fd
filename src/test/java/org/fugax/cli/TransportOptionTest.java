package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;

/** The option --transport, in each form of result. */
class TransportOptionTest {
  private static final String WET_OIL = "flash methane=1 n-decane=1 water=1 -T 300K -P 50bar";
  private static final String BATCH = "batch samples/lng.json samples/lng.csv";

  @Test
  void jsonHasTheLibrarysValues() {
    List<Phase> phases =
        PropertyPackage.of("tc-pr", List.of("methane", "n-decane", "water"))
            .flashTP(300, 50e5, new double[] {1, 1, 1})
            .phases();
    JsonNode state = Run.of(WET_OIL + " --model tc-pr --json --transport").jsonLines().get(0);
    for (int k = 0; k < 3; k++) {
      JsonNode phase = state.get("phases").get(k);
      assertThat(phase.get("viscosity").asDouble()).isEqualTo(phases.get(k).viscosity());
      assertThat(phase.get("thermalConductivity").asDouble())
          .isEqualTo(phases.get(k).thermalConductivity());
    }
    assertThat(List.of("surfaceTension", "surfaceTension2", "interfacialTension"))
        .map(key -> state.get(key).asDouble())
        .containsExactly(
            phases.get(0).surfaceTension(phases.get(1)),
            phases.get(0).surfaceTension(phases.get(2)),
            phases.get(1).surfaceTension(phases.get(2)));
  }

  /** IAPWS gives 0.2816 mPa s, 0.677 W/(m K) and 58.91 mN/m for water that boils at 100 C. */
  @Test
  void theTablesShowThemInTheirUnits() throws IOException {
    assertThat(Run.of("flash water -T 100C --VF 0 --transport").out())
        .containsPattern("Viscosity +mPa s +0.012\\d+ +0.28\\d+\n")
        .containsPattern("Thermal conductivity +W/\\(m K\\) +0.02\\d+ +0.67\\d+\n")
        .containsPattern("Surface tension +mN/m +5[89]\\.\\d+\n");
    assertThat(Run.of("flash water -T 100:110:10C --VF 0 --transport").out())
        .containsPattern(" liquid .* 0.28\\d+ +0.67\\d+ +5[89]\\.\\d+\n");
    assertThat(Run.of(WET_OIL + " --transport").out()).contains("Interfacial tension");
    var row = Run.of("flash water -T 100C --VF 0 --transport --csv").csvRows().get(0);
    assertThat(Double.valueOf(row.get("liquid viscosity [Pa s]")))
        .isCloseTo(2.816e-4, withinPercentage(1));
    assertThat(Double.valueOf(row.get("surfaceTension [N/m]")))
        .isCloseTo(0.05891, withinPercentage(1));
    assertThat(row.get("interfacialTension [N/m]")).isEmpty();
  }

  /** The program as it is at its start, with a way to see what it has loaded since. */
  private static final class Fresh extends URLClassLoader {
    Fresh() throws MalformedURLException {
      super(new URL[0], getPlatformClassLoader());
      for (String property : List.of("jdk.module.path", "java.class.path")) {
        for (String entry : System.getProperty(property, "").split(File.pathSeparator, -1)) {
          addURL(Path.of(entry).toUri().toURL());
        }
      }
      addURL(Run.class.getProtectionDomain().getCodeSource().getLocation());
    }

    String run(String commandLine) throws ReflectiveOperationException {
      return loadClass(Run.class.getName())
          .getMethod("withInput", String.class, String[].class)
          .invoke(null, "", commandLine.split(" ", -1))
          .toString();
    }

    boolean hasTransport() {
      return findLoadedClass("org.fugax.compound.TransportTable") != null
          || findLoadedClass("org.fugax.transport.Transport") != null;
    }
  }

  @Test
  void withoutItNothingIsComputedOrLoaded() throws Exception {
    try (Fresh program = new Fresh()) {
      for (String command : List.of(WET_OIL, BATCH, BATCH + " --json")) {
        assertThat(program.run(command))
            .contains("exitCode=0")
            .doesNotContainIgnoringCase("viscosity");
      }
      assertThat(program.hasTransport()).isFalse();
      assertThat(program.run(BATCH + " --transport")).contains("vapor viscosity [Pa s]");
      assertThat(program.hasTransport()).isTrue();
    }
  }
}
