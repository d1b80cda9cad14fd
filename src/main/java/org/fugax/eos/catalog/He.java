package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import java.util.List;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.Sourced;
import org.fugax.eos.Physics;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;

/** He's four-parameter equation, whose critical volume is the compound's own. */
final class He implements CubicRecipe.FormRule {
  /**
   * In units of Vc. A larger one leaves the liquid no room to be denser than the critical fluid.
   */
  private static final double LARGEST_COVOLUME = 0.9;

  private static final String TABLE = "he.tsv";
  private static final String SOURCE = "He's table";
  private static final List<Constant> COLUMNS =
      List.of(
          Constant.CRITICAL_TEMPERATURE,
          Constant.CRITICAL_PRESSURE,
          Constant.ACENTRIC_FACTOR,
          Constant.CRITICAL_COMPRESSIBILITY);

  /** The ranges of the paper's 48 fluids, rounded outward. */
  private static final OmegaRange OMEGAS = new OmegaRange(-0.22, 0.65);

  private static final double LOWEST_FITTED_ZC = 0.21;
  private static final double HIGHEST_FITTED_ZC = 0.31;

  private static final double POOR_VAPOR_PRESSURE = 0.1;

  private static final double LEAST_ZC = 0.1;

  /** From here b races to the critical volume, which it reaches at 0.3266. */
  private static final double MOST_ZC = 0.32;

  /** The paper's constants for its fluids, in place of each one that the user has not set. */
  @Override
  public Compound constants(Compound compound) {
    Optional<String[]> row = row(compound);
    if (row.isEmpty()) {
      return compound;
    }
    Compound origin = BuiltIn.origin(compound).orElseThrow();
    Compound changed = compound;
    for (int k = 0; k < COLUMNS.size(); k++) {
      if (BuiltIn.agree(compound, origin, COLUMNS.get(k))) {
        changed = changed.with(COLUMNS.get(k), Double.parseDouble(row.get()[k]), SOURCE);
      }
    }
    double zc = changed.get(Constant.CRITICAL_COMPRESSIBILITY).orElseThrow();
    return changed.with(
        Constant.CRITICAL_VOLUME, zc * Physics.R * changed.tc() / changed.pc(), "Zc R Tc / Pc");
  }

  /** With the u of eq. 12. */
  @Override
  public Form of(Subject subject) {
    double zc = zc(subject);
    if (zc < LEAST_ZC || zc > MOST_ZC) {
      throw subject.refusal(
          "the form takes a Zc from %s to %s, not %s; choose tc-pr", LEAST_ZC, MOST_ZC, zc);
    }
    if (zc < LOWEST_FITTED_ZC || zc > HIGHEST_FITTED_ZC) {
      subject.warn(
          "Zc = %s lies outside the model's range, %s to %s",
          zc, LOWEST_FITTED_ZC, HIGHEST_FITTED_ZC);
    }
    return of(subject, 3.2475 / zc - 8.8820);
  }

  /** Eqs. 5 to 7. */
  @Override
  public Form of(Subject subject, double u) {
    double zc = zc(subject);
    double omegaB = (1 - 3 * zc) / (u - 1);
    double cube = (u + 2) * zc;
    double odd = 2 * u + 1;
    double w =
        (cube * cube * cube - 3 * odd * odd * zc * zc + 3 * u * odd * zc - u * u)
            / ((u - 1) * (3 * zc - 1) * (3 * zc - 1));
    if (!(omegaB > 0 && omegaB < LARGEST_COVOLUME * zc && Form.isFeasible(u, w))) {
      throw subject.refusal(
          "u = %s with Zc = %s puts the covolume outside 0 to 0.9 Vc; check both", u, zc);
    }
    double root = (u - 2 * zc - u * zc) / (u - 1);
    return new Form(root * root * root, omegaB, u * omegaB, w * omegaB, zc, 0);
  }

  /** Melhem's alpha, with Table 2 for the five polar fluids and eqs. 13 and 14 for the rest. */
  static Alpha alpha(Subject subject, Form form) {
    Compound compound = subject.compound();
    Optional<String[]> row = row(compound);
    if (row.isPresent() && !row.get()[4].isEmpty() && hasOnlyTabledConstants(compound)) {
      return AlphaFunction.MELHEM.with(
          Double.parseDouble(row.get()[4]), Double.parseDouble(row.get()[5]));
    }
    double m = at(subject.omega() * form.zc() * form.zc(), 0.1486, 10.8880, 76.8570);
    double n = 2 * (at(subject.omega(), 0.2319, 1.8404, -2.7450, 3.2254) - m * m);
    Alpha alpha = AlphaFunction.MELHEM.with(m, n);
    if (subject.looksPolar()) {
      subject.warn(
          "the model's alpha holds for nonpolar compounds, and for five polar ones with its own"
              + " constants; run \"fugax fit --model he\" for this one");
    } else if (OMEGAS.contains(subject.omega())) {
      checkVaporPressure(subject, form, alpha);
    }
    return OMEGAS.check(subject, form, alpha);
  }

  /** Eqs. 13 and 14 assume that Zc falls with omega as it does for the paper's fluids. */
  private static void checkVaporPressure(Subject subject, Form form, Alpha alpha) {
    double miss = Math.abs(OmegaRange.ratio(subject, form, alpha) - 1);
    if (miss > POOR_VAPOR_PRESSURE) {
      subject.warn(
          "with Zc = %s and the acentric factor %s, the vapor pressure at 0.7 Tc is %s %% off;"
              + " check Zc, or run \"fugax fit\"",
          form.zc(), subject.omega(), Math.rint(100 * miss));
    }
  }

  private static boolean hasOnlyTabledConstants(Compound compound) {
    return COLUMNS.stream()
        .map(compound.constants()::get)
        .map(Sourced::source)
        .allMatch(SOURCE::equals);
  }

  private static double zc(Subject subject) {
    return subject
        .compound()
        .get(Constant.CRITICAL_COMPRESSIBILITY)
        .orElseThrow(
            () ->
                subject.refusal("the model needs the critical compressibility factor; add \"Zc\""));
  }

  private static Optional<String[]> row(Compound compound) {
    return compound.cas().flatMap(cas -> BuiltIn.row(TABLE, cas));
  }
}
