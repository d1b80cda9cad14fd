package org.fugax.petroleum;

import static org.fugax.text.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.special.Erf;
import org.fugax.error.InvalidInputException;

/**
 * A true-boiling-point curve, and its cutting into pseudo-components. Between its points and beyond
 * them it is straight on probability paper, which gives a curve its steep ends.
 */
public final class DistillationCurve implements Analysis {
  /** The first and last drops stand at 0.5 and 99.5 % of the paper. */
  private static final double PAPER = 0.99;

  private static final double MOST_EXTRAPOLATED = 0.1;
  private static final double USUAL_MOLAR_MASS_MISS = 0.15;
  private static final int STRIPS = 200;

  // Daubert, Hydrocarbon Processing 73(9) (1994) 75. From each point to the next, a rise of D86 in
  // degrees Fahrenheit makes the TBP rise by factor * rise^power.
  private static final double[] D86_POINTS = {0, 0.1, 0.3, 0.5, 0.7, 0.9, 1};
  private static final double[] D86_FACTORS = {7.4012, 4.9004, 3.0305, 2.5282, 3.0419, 0.11798};
  private static final double[] D86_POWERS = {0.60244, 0.71644, 0.80076, 0.82002, 0.75497, 1.6606};
  private static final int D86_MIDDLE = 3;
  private static final double ZERO_FAHRENHEIT = 459.67 / 1.8;

  private final Basis basis;
  private final double[] distilled;
  private final double[] positions;
  private final double[] temperatures;

  /** Takes at least two points: fractions from 0 to 1 that rise, and K that never fall. */
  public DistillationCurve(Basis basis, double[] distilled, double[] temperatures) {
    if (distilled.length < 2 || !(temperatures[0] < temperatures[temperatures.length - 1])) {
      throw new InvalidInputException(
          "a distillation curve needs at least two points, at different temperatures. Add rows.");
    }
    this.basis = basis;
    this.distilled = distilled.clone();
    this.temperatures = temperatures.clone();
    positions = Arrays.stream(distilled).map(DistillationCurve::position).toArray();
  }

  /** From a curve by ASTM D86, which is by volume. */
  public static DistillationCurve fromD86(double[] distilled, double[] temperatures) {
    DistillationCurve d86 = new DistillationCurve(Basis.VOLUME, distilled, temperatures);
    if (distilled[0] > 0.1 || distilled[distilled.length - 1] < 0.9) {
      throw new InvalidInputException(
          "a D86 curve must reach from 10 to 90 % to be converted. Add its ends.");
    }
    double[] given = Arrays.stream(D86_POINTS).map(d86::temperature).toArray();
    double middle = 1.8 * (given[D86_MIDDLE] - ZERO_FAHRENHEIT);
    if (!(middle > 0)) {
      throw new InvalidInputException(
          "a D86 curve cannot be at %s K at 50 %%. Check its unit."
              .formatted(brief(given[D86_MIDDLE])));
    }
    double[] tbp = new double[given.length];
    for (int k = 1; k < tbp.length; k++) {
      double rise = Math.max(1.8 * (given[k] - given[k - 1]), 0);
      tbp[k] = tbp[k - 1] + D86_FACTORS[k - 1] * Math.pow(rise, D86_POWERS[k - 1]) / 1.8;
    }
    double start = ZERO_FAHRENHEIT + 0.87180 * Math.pow(middle, 1.0258) / 1.8 - tbp[D86_MIDDLE];
    return new DistillationCurve(
        Basis.VOLUME, D86_POINTS, Arrays.stream(tbp).map(rise -> start + rise).toArray());
  }

  private static double position(double distilled) {
    return Erf.erfInv(PAPER * (2 * distilled - 1));
  }

  /** K, when this fraction has distilled. */
  double temperature(double fraction) {
    double position = position(fraction);
    int k = 1;
    while (k < positions.length - 1 && positions[k] < position) {
      k++;
    }
    double share = (position - positions[k - 1]) / (positions[k] - positions[k - 1]);
    return temperatures[k - 1] + share * (temperatures[k] - temperatures[k - 1]);
  }

  /**
   * Cuts of equal boiling range and one Watson K, which together have the bulk's gravity. The first
   * and the last also take what lies beyond the curve's points.
   *
   * @param molarMass of the bulk, kg/mol; the cuts' own are scaled to it
   */
  public Blend blend(
      int count, double gravity, OptionalDouble molarMass, Consumer<String> warnings) {
    double first = distilled[0];
    double last = distilled[distilled.length - 1];
    if (Math.max(first, 1 - last) > MOST_EXTRAPOLATED + 1e-9) {
      warnings.accept(
          "the curve reaches only from %s to %s %%, and is extrapolated beyond."
              .formatted(brief(100 * first), brief(100 * last)));
    }
    double step = (temperatures[temperatures.length - 1] - temperatures[0]) / count;
    double[] amounts = new double[count];
    double[] boilingPoints = new double[count];
    double from = 0;
    for (int i = 0; i < count; i++) {
      double end = temperatures[0] + (i + 1) * step;
      double to = i == count - 1 ? 1 : Roots.clamped(this::temperature, end, first, last);
      amounts[i] = to - from;
      boilingPoints[i] = meanTemperature(from, to);
      from = to;
    }
    List<Fraction> cuts = cuts(amounts, boilingPoints, watsonK(amounts, boilingPoints, gravity));
    return new Blend(
        List.of(), molarMass.isEmpty() ? cuts : scaled(cuts, molarMass.getAsDouble(), warnings));
  }

  private double meanTemperature(double from, double to) {
    double sum = 0;
    for (int k = 0; k < STRIPS; k++) {
      sum += temperature(from + (k + 0.5) * (to - from) / STRIPS);
    }
    return sum / STRIPS;
  }

  private double watsonK(double[] amounts, double[] boilingPoints, double gravity) {
    double mass = 0;
    double volume = 0;
    for (int i = 0; i < amounts.length; i++) {
      double product = Cut.watsonProduct(Math.max(boilingPoints[i], Cut.LOWEST_BOILING_POINT));
      double own = basis == Basis.MASS ? amounts[i] / product : amounts[i];
      volume += own;
      mass += own * product;
    }
    return mass / volume / gravity;
  }

  private List<Fraction> cuts(double[] amounts, double[] boilingPoints, double watsonK) {
    List<Fraction> cuts = new ArrayList<>();
    for (int i = 0; i < amounts.length; i++) {
      double tb = boilingPoints[i];
      Cut cut;
      try {
        cut =
            Cut.of(
                OptionalDouble.of(tb),
                OptionalDouble.of(Cut.watsonProduct(tb) / watsonK),
                OptionalDouble.empty());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            "cut %s of the curve, with the bulk's Watson K of %s: %s"
                .formatted(i + 1, brief(Math.rint(10 * watsonK) / 10), e.getMessage()),
            e);
      }
      double moles = basis.moles(amounts[i], cut.molarMass(), cut.gravity());
      cuts.add(Fraction.of(name(boilingPoints, i), moles, cut));
    }
    return cuts;
  }

  /** By its boiling point in degrees Celsius, unless the cuts lie too close for that. */
  private static String name(double[] boilingPoints, int index) {
    long[] celsius =
        Arrays.stream(boilingPoints).mapToLong(tb -> Math.round(tb - 273.15)).toArray();
    return Arrays.stream(celsius).distinct().count() == celsius.length
        ? "NBP" + celsius[index]
        : "Cut" + (index + 1);
  }

  private static List<Fraction> scaled(
      List<Fraction> cuts, double molarMass, Consumer<String> warnings) {
    double estimate = Lumping.whole("", cuts).molarMass();
    double factor = molarMass / estimate;
    if (Math.abs(factor - 1) > USUAL_MOLAR_MASS_MISS) {
      warnings.accept(
          "the curve and the gravity suggest a molar mass of %s g/mol, far from the given %s g/mol."
              .formatted(brief(Math.rint(1000 * estimate)), brief(1000 * molarMass)));
    }
    return cuts.stream()
        .map(
            cut ->
                new Fraction(
                    cut.name(),
                    cut.moles() / factor,
                    cut.molarMass() * factor,
                    cut.gravity(),
                    cut.boilingPoint()))
        .toList();
  }
}
