package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  private static final Path MANUAL = Path.of("docs/validation.md");

  @TempDir static Path folder;
  private static Run validation;

  @BeforeAll
  static void validate() {
    validation = Run.withInput("", "validate", "--plots", folder.toString());
    assertThat(validation.exitCode()).as(validation.err()).isZero();
  }

  /** The decimal numbers of the first line that starts with these words. */
  private static double[] figures(String text, String start) {
    return Arrays.stream(
            text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .split(" ", -1))
        .filter(word -> word.matches("-?\\d+\\.\\d\\d"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void everyTargetIsMetButThoseThatTheManualExplains() {
    List<String> targets =
        validation.out().lines().filter(line -> line.contains("target:")).toList();
    assertThat(targets)
        .hasSize(17)
        .filteredOn(line -> line.endsWith(" met"))
        .hasSizeBetween(13, 15);
    assertThat(validation.out()).containsPattern("chen, all .*\n.*MISSED in vL\n");
    // The two HKM equations tie with pr on mixtures, so those two rows may fall either way.
    assertThat(validation.out())
        .containsPattern("defaultKij auto .*\n.*MISSED in Pbubble, fitted\n")
        .containsPattern("chen, kij and lij .*\n.* met\n");
    assertThat(validation.out().replaceAll("(?m)^hkm. +predicted .*\n.*\n", "").lines())
        .filteredOn(line -> line.contains("MISSED"))
        .hasSize(2);
  }

  /** The expected figures are from a separate calculation in Python on CoolProp and ChemSep. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          he paper's parameters 48 | 4.37 4.06 3.15 2.27 5.74 | 0.02
          tc-pr in-sample 123      | 0.55 1.38 1.31 1.74      | 0.03
          tc-pr held out 59        | 0.80 1.61 2.80 1.81      | 0.1
          tc-optim held out 59     | 0.81 1.63 2.82 1.94      | 0.1
          chen, CoolProp's         | 0.56 1.43                | 0.07
          """)
  void agreesWithAnIndependentCalculation(String row, String expected, double tolerance) {
    assertThat(figures(validation.out(), row))
        .containsExactly(figures(expected, ""), within(tolerance));
  }

  @Test
  void theManualHasEveryFigure() throws IOException {
    assertManualHas(validation.out());
  }

  /** A fit may end a digit away on another processor. */
  private static void assertManualHas(String output) throws IOException {
    List<double[]> documented =
        Files.readAllLines(MANUAL).stream().map(line -> figures(line + " x", "")).toList();
    for (String line :
        output.lines().filter(each -> each.matches(".*\\d\\.\\d\\d .*  .*")).toList()) {
      double[] ours = figures(line, "");
      assertThat(documented)
          .as(line)
          .anySatisfy(each -> assertThat(each).containsExactly(ours, within(0.021)));
    }
  }

  @Test
  void eachTableIsDrawn() throws IOException {
    for (String name : List.of("he", "pina-martinez", "chen", "haghtalab", "sun")) {
      assertHasColor(folder.resolve(name + ".png"), 0x2166ac);
    }
  }

  @Test
  void theMapFindsThePapersOptimumAndItsValley() throws IOException {
    Path image = folder.resolve("map.png");
    Run map = Run.withInput("", "uw-map", "-o", image.toString());
    assertThat(map.err()).endsWith("#".repeat(50) + "\n");
    double[] plain = figures(map.out(), "Our optimum, untranslated");
    // The paper's eq. 31 and eq. 33.
    assertThat(plain[0]).isBetween(1.95, 2.20);
    assertThat(plain[1]).isCloseTo(3.22 - 1.89 * plain[0], within(0.2));
    assertThat(Arrays.copyOf(figures(map.out(), "Our optimum, translated"), 2))
        .containsExactly(new double[] {2.16, -0.86}, within(0.1));
    // A translation turns one point of the valley into another, so its floor is level.
    assertThat(figures(map.out(), "0 ")[2]).isEqualTo(figures(map.out(), "4 ")[2]);
    assertManualHas(map.out());
    assertHasColor(image, 0xfde725);
  }

  @Test
  void badArgumentsAreExplained() {
    assertThat(Run.of("validate hkm").err()).contains("\"hkm\"", "haghtalab");
    assertThat(Run.of("validate he --plots pom.xml").err()).contains("is a file");
    assertThat(Run.of("uw-map -o map.svg").err()).contains(".png");
  }

  private static void assertHasColor(Path file, int color) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == color).count())
        .isGreaterThan(1000);
  }
}
