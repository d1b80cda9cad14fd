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
import org.fugax.fit.Observable;
import org.fugax.fit.Paper;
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

  /** The figures are rounded, so only one that is below its bound is sure to be within it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tc-pr in-sample 123    | 0.70 1.60 1.60 2.00
          tc-optim in-sample 123 | 0.70 1.60 1.60 2.00
          tc-pr held out         | 0.90 1.80 3.00 2.00
          tc-optim held out      | 0.90 1.80 3.00 2.00
          chen, CoolProp's       | 0.81 1.50
          sun1 in-sample         | 0.57
          sun2 in-sample         | 0.57
          sun3 in-sample         | 0.44
          sun4 in-sample         | 0.38
          """)
  void theErrorsStayBelowTheirBounds(String row, String bounds) {
    double[] ours = figures(validation.out(), row);
    double[] most = figures(bounds, "");
    for (int k = 0; k < most.length; k++) {
      assertThat(ours[k]).as("column %d", k + 1).isLessThan(most[k]);
    }
  }

  /** The margins allow for rounding. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          he paper's parameters   | 4.33 4.18 3.19 2.26 5.82 | 0.295
          hkm1 paper's parameters | 1.43 4.49                | 0.495
          hkm2 paper's parameters | 1.48 4.48                | 0.495
          """)
  void thePapersFiguresReproduce(String row, String printed, double margin) {
    double[] expected = figures(printed, "");
    assertThat(Arrays.copyOf(figures(validation.out(), row), expected.length))
        .containsExactly(expected, within(margin));
  }

  /** It rounds to the paper's figure, so the printed table cannot tell. */
  @Test
  void chensVaporPressureOnAllFluidsIsNoWorseThanInThePaper() {
    assertThat(Paper.CHEN.recompute().get(0).rows())
        .filteredOn(row -> row.label().equals("chen, all"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.figures().get(Observable.VAPOR_PRESSURE)).isLessThanOrEqualTo(0.81));
  }

  @Test
  void chenWithKijAndLijBeatsPengRobinsonWithKij() {
    assertThat(figures(validation.out(), "chen, kij and lij")[0])
        .isLessThan(figures(validation.out(), "pr, kij")[0]);
  }

  @Test
  void theDefaultKijAreWithinThreePercentOnTheBestKnownPairs() {
    assertThat(figures(validation.out(), "defaultKij auto")[2]).isLessThan(3);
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
