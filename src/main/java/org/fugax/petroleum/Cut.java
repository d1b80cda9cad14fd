package org.fugax.petroleum;

import static org.fugax.text.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fugax.error.InvalidInputException;

/**
 * The three numbers that describe a narrow fraction of petroleum.
 *
 * @param boilingPoint at 101325 Pa, K
 * @param gravity the liquid's density over that of water, both at 60 F
 * @param molarMass kg/mol
 */
public record Cut(double boilingPoint, double gravity, double molarMass) {
  public static final double LOWEST_BOILING_POINT = 225;
  public static final double HIGHEST_BOILING_POINT = 1050;
  public static final double LOWEST_GRAVITY = 0.45;
  public static final double HIGHEST_GRAVITY = 1.45;

  private static final double HIGHEST_TRUSTED_BOILING_POINT = 1000;

  // Condensed aromatics are the densest hydrocarbons, and alkanes the lightest.
  private static final double LOWEST_WATSON_K = 8.5;
  private static final double LOWEST_USUAL_WATSON_K = 9.5;
  private static final double MOST_BELOW_ALKANE = 0.06;
  private static final double USUALLY_BELOW_ALKANE = 0.025;

  // By these factors a given molar mass may differ from the correlation's.
  private static final double USUAL_MISMATCH = 1.25;
  private static final double LARGEST_MISMATCH = 2;

  /**
   * From at least two of the three.
   *
   * @throws InvalidInputException if no hydrocarbon has them together
   */
  public static Cut of(
      OptionalDouble boilingPoint, OptionalDouble gravity, OptionalDouble molarMass) {
    checkBounds(boilingPoint, "boiling point in K", LOWEST_BOILING_POINT, HIGHEST_BOILING_POINT);
    checkBounds(gravity, "specific gravity", LOWEST_GRAVITY, HIGHEST_GRAVITY);
    double tb =
        boilingPoint.orElseGet(() -> boilingPoint(gravity.orElseThrow(), molarMass.orElseThrow()));
    double sg = gravity.orElseGet(() -> gravity(tb, molarMass.orElseThrow()));
    Twu twu = new Twu(tb);
    if (gravity.isPresent() && boilingPoint.isPresent()) {
      checkGravity(tb, sg, twu);
    }
    Cut cut = new Cut(tb, sg, molarMass.orElseGet(() -> twu.molarMass(sg)));
    if (!(cut.mismatch() < LARGEST_MISMATCH)) {
      throw new InvalidInputException(cut.mismatchInWords());
    }
    return cut;
  }

  public static double gravityOfApi(double degrees) {
    return 141.5 / (131.5 + degrees);
  }

  /** Watson's characterization factor: about 13 for alkanes and 10 for aromatics. */
  public double watsonK() {
    return watsonProduct(boilingPoint) / gravity;
  }

  /** Watson's K times the specific gravity: the cube root of Tb in degrees Rankine. */
  static double watsonProduct(double boilingPoint) {
    return Math.pow(1.8 * boilingPoint, 1.0 / 3);
  }

  /** Why its constants deserve less trust than usual. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (boilingPoint > HIGHEST_TRUSTED_BOILING_POINT) {
      doubts.add(
          "it boils at %s K; above %s K a cut's constants are extrapolated far beyond any data."
              .formatted(brief(boilingPoint), brief(HIGHEST_TRUSTED_BOILING_POINT)));
    }
    boolean dense = watsonK() < LOWEST_USUAL_WATSON_K;
    if (dense || gravity < new Twu(boilingPoint).alkaneGravity() - USUALLY_BELOW_ALKANE) {
      doubts.add(
          ("a specific gravity of %s is unusually %s for petroleum that boils at %s K (Watson's K"
                  + " is %s). Check the numbers and their units.")
              .formatted(
                  brief(gravity),
                  dense ? "high" : "low",
                  brief(boilingPoint),
                  brief(Math.rint(10 * watsonK()) / 10)));
    }
    if (mismatch() > USUAL_MISMATCH) {
      doubts.add(mismatchInWords());
    }
    return doubts;
  }

  private double mismatch() {
    double ratio = molarMass / new Twu(boilingPoint).molarMass(gravity);
    return Math.max(ratio, 1 / ratio);
  }

  private String mismatchInWords() {
    return ("a cut that boils at %s K with a specific gravity of %s has a molar mass near %s"
            + " kg/mol, not %s. Check the numbers and their units.")
        .formatted(
            brief(boilingPoint),
            brief(gravity),
            brief(Math.rint(1000 * new Twu(boilingPoint).molarMass(gravity)) / 1000),
            brief(molarMass));
  }

  private static void checkBounds(OptionalDouble given, String what, double least, double most) {
    double value = given.orElse(least);
    if (!(value >= least && value <= most)) {
      throw outside("a cut", what, least, most, value);
    }
  }

  private static void checkGravity(double boilingPoint, double gravity, Twu twu) {
    double least = twu.alkaneGravity() - MOST_BELOW_ALKANE;
    double most = watsonProduct(boilingPoint) / LOWEST_WATSON_K;
    if (!(gravity >= least && gravity <= most)) {
      throw outside(
          "a cut that boils at " + brief(boilingPoint) + " K",
          "specific gravity",
          least,
          most,
          gravity);
    }
  }

  private static double boilingPoint(double gravity, double molarMass) {
    double coldest = Math.max(Math.pow(LOWEST_WATSON_K * gravity, 3) / 1.8, LOWEST_BOILING_POINT);
    double hottest =
        Roots.clamped(
            tb -> new Twu(tb).alkaneGravity(),
            gravity + MOST_BELOW_ALKANE,
            coldest,
            HIGHEST_BOILING_POINT);
    double least = new Twu(coldest).molarMass(gravity);
    double most = new Twu(hottest).molarMass(gravity);
    if (!(molarMass >= least && molarMass <= most)) {
      throw outside(
          "a cut with a specific gravity of " + brief(gravity),
          "molar mass in kg/mol",
          least,
          most,
          molarMass);
    }
    return Roots.clamped(tb -> new Twu(tb).molarMass(gravity), molarMass, coldest, hottest);
  }

  /** The correlation's molar mass peaks near the alkane's gravity, so heavier cuts get that. */
  private static double gravity(double boilingPoint, double molarMass) {
    Twu twu = new Twu(boilingPoint);
    double densest = watsonProduct(boilingPoint) / LOWEST_WATSON_K;
    return Roots.clamped(twu::molarMass, molarMass, twu.alkaneGravity(), densest);
  }

  private static InvalidInputException outside(
      String cut, String quantity, double least, double most, double value) {
    return new InvalidInputException(
        "%s can have a %s from %s to %s, not %s. Check the numbers and their units."
            .formatted(
                cut,
                quantity,
                brief(Math.ceil(1000 * least) / 1000),
                brief(Math.floor(1000 * most) / 1000),
                brief(value)));
  }
}
