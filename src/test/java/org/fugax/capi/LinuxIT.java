package org.fugax.capi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capi.JavaAnswers.FEED;
import static org.fugax.capi.JavaAnswers.GAS;

import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fugax.FlashResult;
import org.fugax.NeedsTools;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** libfugax.so, with the samples and the programs of native/capi/test. */
@ExtendWith(LinuxIT.NeedsCompilers.class)
class LinuxIT {
  static final class NeedsCompilers extends NeedsTools {
    NeedsCompilers() {
      // f2py comes with numpy.
      super(
          "The C API's tests",
          List.of("cc", "cmake", "make", "gfortran", "f2py"),
          "gcc libc6-dev cmake make gfortran python3-numpy");
    }
  }

  private record Run(int exit, String output) {
    String succeeded() {
      assertThat(exit).as(output.substring(Math.max(0, output.length() - 3000))).isZero();
      return output;
    }
  }

  private static final Path PRODUCT = Path.of("target/fugax-linux-x64").toAbsolutePath();
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final String WARNINGS = "-Wall -Wextra -Werror";

  @TempDir static Path work;
  private static String blowdown;

  @BeforeAll
  static void build() throws Exception {
    run("native/linux.sh").succeeded();
    String build = work.resolve("cmake").toString();
    run(
            "cmake",
            "-Ssamples/c",
            "-B" + build,
            "-DFugax_DIR=" + PRODUCT,
            "-DCMAKE_C_FLAGS=" + WARNINGS)
        .succeeded();
    run("cmake", "--build", build).succeeded();
    blowdown = build + "/blowdown";
  }

  private static Run run(String... command) throws IOException, InterruptedException {
    return run(Map.of(), command);
  }

  private static Run run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(work, "run", ".out");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", List.of(command)).isTrue();
      return new Run(process.exitValue(), Files.readString(out));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String compile(String compiler, String... arguments) throws Exception {
    String program = Files.createTempDirectory(work, compiler).resolve("program").toString();
    List<String> line = new ArrayList<>(List.of(compiler, "-o", program, "-pthread"));
    line.addAll(List.of(WARNINGS.split(" ", -1)));
    line.addAll(List.of(arguments));
    line.addAll(
        List.of(
            "-I" + PRODUCT + "/include",
            "-L" + PRODUCT,
            "-Wl,-rpath," + PRODUCT,
            "-lfugax",
            "-lm"));
    run(line.toArray(String[]::new)).succeeded();
    return program;
  }

  private static String host(String name) throws Exception {
    return compile("cc", "-std=c11", "-D_GNU_SOURCE", "native/capi/test/" + name + ".c");
  }

  @Test
  void everyFunctionGivesTheJavaApisBitsOnAnyThreadInAnyFloatingPointMode() throws Exception {
    assertThat(run(host("calls")).succeeded().lines().toList()).isEqualTo(JavaAnswers.bits());
  }

  @Test
  void theHostKeepsItsSignalsStackLocaleAndLimits() throws Exception {
    String guest = host("guest");
    assertThat(run(guest).succeeded()).isEmpty();
    assertThat(run(guest, "trap")).as("killed by SIGFPE, in silence").isEqualTo(new Run(136, ""));
  }

  @Test
  void theBenchmarkBuilds() throws Exception {
    assertThat(Path.of(host("timing"))).isExecutable();
  }

  @Test
  void theCSampleBlowsDownAVesselWithTheJavaOnThePath() throws Exception {
    Map<String, String> onPath = Map.of("JAVA_HOME", "", "PATH", "/nowhere:" + JAVA_HOME + "/bin");
    JavaAnswers.checkBlowdown(run(onPath, blowdown).succeeded());
  }

  @Test
  void theFortranSampleFindsItsPressureWithTrapsOn() throws Exception {
    String valve =
        compile(
            "gfortran",
            "-std=f2018",
            "-fcheck=all",
            "-ffpe-trap=invalid,zero,overflow",
            "-J" + work,
            PRODUCT + "/include/fugax.f90",
            "samples/fortran/valve.f90");
    String output = run(valve, "samples/pipeline-gas.json").succeeded();
    double pressure = Double.parseDouble(output.split(" ", -1)[2]);
    FlashResult outlet = GAS.flashPH(pressure, GAS.flashTP(290, 120e5, FEED).enthalpy(), FEED);
    assertThat(outlet.temperature()).isCloseTo(255, within(1e-6));
    assertThat(output)
        .containsPattern("after [2-7] flashes")
        .contains(
            String.format(Locale.ROOT, "%.5f methane", outlet.phases().get(1).composition()[2]));
    assertThat(run(valve, "none.json").output()).contains("ERROR STOP", "none.json");
  }

  @Test
  void thePythonSampleMapsTheDropout() throws Exception {
    // The first python3 on the PATH need not be the one for which apt installs numpy.
    String python =
        run("python3", "-c", "import numpy").exit() == 0 ? "python3" : "/usr/bin/python3";
    String file = "samples/condensate.json";
    List<double[]> rows =
        JavaAnswers.numbers(
            run(python, "samples/python/dropout.py", PRODUCT + "/libfugax.so", file).succeeded());
    assertThat(rows).hasSize(10);
    PropertyPackage condensate = PropertyPackage.load(Path.of(file));
    for (double[] row : rows.subList(0, 8)) {
      double[] z = {0.6, 2.4, 75, 8, 4, 2.5, 1.5, 1, 3.5, 1.5};
      FlashResult state = condensate.flashTP(row[0], 1e5 * row[2], z);
      Phase liquid = state.phases().get(1);
      assertThat(row[1])
          .isCloseTo(100 * liquid.fraction() * liquid.volume() / state.volume(), within(1e-4));
    }
  }

  @Test
  void withoutAUsableJavaOrJarTheHostIsToldAndLives() throws Exception {
    assertRefused(Map.of("JAVA_HOME", "/nowhere", "PATH", ""), "No usable Java runtime");
    assertRefused(Map.of("JAVA_TOOL_OPTIONS", "-XX:+NoSuchOption"), "JAVA_TOOL_OPTIONS");
    assertRefused(Map.of("_JAVA_OPTIONS", "-Xmx1k"), "did not start");

    Path damaged = Files.createDirectories(work.resolve("damaged/lib/server")).getParent();
    for (String file : List.of("server/libjvm.so", "libjimage.so")) {
      Files.copy(Path.of(JAVA_HOME, "lib", file), damaged.resolve(file));
    }
    assertRefused(Map.of("JAVA_HOME", damaged.getParent().toString(), "PATH", ""), "lib/modules");

    Path alone = Files.createDirectory(work.resolve("alone"));
    Path library = Files.copy(PRODUCT.resolve("libfugax.so"), alone.resolve("libfugax.so"));
    assertRefused(Map.of("LD_PRELOAD", library.toString()), alone + "/fugax.jar is missing");
    Files.writeString(alone.resolve("fugax.jar"), "not a jar");
    assertRefused(Map.of("LD_PRELOAD", library.toString()), "Cannot load fugax.jar");
  }

  @Test
  void aFolderWithAnAccentNeedsAUtf8Locale() throws Exception {
    String folder = work.resolve("Génie 100% #1!").toString();
    run("cp", "-R", PRODUCT.toString(), folder).succeeded();
    assertRefused(Map.of("LD_LIBRARY_PATH", folder, "LC_ALL", "C"), "Set LC_ALL=C.UTF-8");
    run(Map.of("LD_LIBRARY_PATH", folder, "LC_ALL", "C.UTF-8"), blowdown).succeeded();
  }

  private static void assertRefused(Map<String, String> environment, String words)
      throws Exception {
    Run run = run(environment, blowdown);
    assertThat(run.output().lines().filter(line -> line.startsWith("blowdown: ")))
        .as(run.output())
        .singleElement()
        .asString()
        .contains(words);
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aHostThatRunsJavaAlreadyIsJoined() {
    NativeLibrary library = NativeLibrary.getInstance(PRODUCT + "/libfugax.so");
    PointerByReference gas = new PointerByReference();
    Object[] opening = {"samples/pipeline-gas.json", gas};
    assertThat(library.getFunction("fugax_open_file").invokeInt(opening)).isZero();
    double[] state = new double[45];
    Object[] flashing = {gas.getValue(), 0, 250.0, 1, 40e5, 0, FEED, null, state};
    assertThat(library.getFunction("fugax_flash").invokeInt(flashing)).isZero();
    assertThat(state[2]).isEqualTo(GAS.flashTP(250, 40e5, FEED).enthalpy());
  }

  @Test
  void theDllAndTheFortranModuleHaveAllOfTheHeader() throws Exception {
    String header = Files.readString(Path.of("native/capi/fugax.h"));
    String fortran = Files.readString(Path.of("native/capi/fugax.f90"));
    assertThat(all("FUGAX_\\w+ = \\d+", fortran)).isEqualTo(all("FUGAX_\\w+ = \\d+", header));
    List<String> functions = all("fugax_\\w+(?=\\()", header);
    assertThat(all("fugax_\\w+(?=\\()", fortran)).containsAll(functions);
    assertThat(all("fugax_\\w+", Files.readString(Path.of("native/com/fugax.def"))))
        .containsExactlyInAnyOrderElementsOf(functions);
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
