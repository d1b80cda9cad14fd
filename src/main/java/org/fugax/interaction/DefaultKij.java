package org.fugax.interaction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.BuiltIn;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.eos.pair.KijSpline;
import org.jspecify.annotations.Nullable;

/** Finds kij(T) for the pairs of a package, converted to its model. See docs/interactions.md. */
public final class DefaultKij {
  // A source is trusted between the heavier compound's Tc and the higher of these fractions of Tc.
  private static final double COLDEST_TR_OF_HEAVIER = 0.25;
  private static final double COLDEST_TR_OF_LIGHTER = 0.45;

  /** With water it is trusted from 263 to 631 K. */
  private static final int COLDEST_KNOT_OF_WATER = -1;

  private static final int HOTTEST_KNOT_OF_WATER = 6;

  /** Above 383 K an oil holds too much water to count as pure. */
  private static final int HOTTEST_KNOT_OF_WET_OIL = 2;

  /** Below this Tc in K, what matters of a compound with water is the water in its gas. */
  private static final double HIGHEST_TC_OF_A_GAS = 350;

  // From knot to knot a sound kij moves by less than these, plus a share of its size.
  private static final double LARGEST_COLD_STEP = 0.04;
  private static final double LARGEST_COLD_STEP_OF_HYDROCARBONS = 0.005;
  private static final double LARGEST_HOT_STEP = 0.1;
  private static final double LARGEST_RELATIVE_STEP = 0.15;

  /** Helium with a heavy hydrocarbon comes near it. */
  private static final double LARGEST_KIJ = 2.5;

  /** A source's kij at a knot, in the model that it belongs to. */
  private interface Published {
    double at(int knot);
  }

  private record Line(FittedKij fit) implements Published {
    @Override
    public double at(int knot) {
      return fit.a() + fit.b() * KijSpline.temperature(knot);
    }
  }

  private record Prediction(Eppr78 method, int i, int j, Eppr78.Sum sum) implements Published {
    @Override
    public double at(int knot) {
      return method.kij(i, j, sum, knot);
    }
  }

  /** One compound of the package; the name is the database's, or empty. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Member(
      int index,
      double tc,
      String name,
      Chemistry chemistry,
      boolean isCut,
      double @Nullable [] groups) {}

  /** A model with the package's compounds. */
  private record Setting(EquationOfState eos, Activities inLiquid, Activities inGas) {
    Setting(EquationOfState eos) {
      this(eos, new Activities(eos, true), new Activities(eos, false));
    }
  }

  private final Setting own;
  private final KijSource source;
  private final Map<String, Setting> references = new HashMap<>();
  private final int[] hottestLiquidKnots;
  private @Nullable Eppr78 eppr78;

  private DefaultKij(EquationOfState eos, KijSource source) {
    this.own = new Setting(eos);
    this.source = source;
    hottestLiquidKnots = new int[eos.size()];
    for (int i = 0; i < eos.size(); i++) {
      hottestLiquidKnots[i] = hottestLiquidKnot(eos.compounds().get(i));
    }
  }

  /** The pairs that have a value, for an equation that has no interactions yet. */
  public static List<Interaction> find(EquationOfState eos, KijSource source) {
    return find(eos, source, new boolean[eos.size()]);
  }

  /** The same without the pairs of two compounds that are both marked as settled. */
  public static List<Interaction> find(EquationOfState eos, KijSource source, boolean[] settled) {
    boolean anyOpen = false;
    for (boolean each : settled) {
      anyOpen |= !each;
    }
    List<Interaction> found = new ArrayList<>();
    if (source == KijSource.NONE || eos.size() < 2 || !anyOpen) {
      return found;
    }
    DefaultKij finder = new DefaultKij(eos, source);
    List<Member> members = members(eos.compounds());
    // Solvent by solvent, since one evaluation of a solvent serves all its solutes.
    for (Member heavier : members) {
      for (Member lighter : members) {
        boolean ordered =
            lighter.tc < heavier.tc || (lighter.tc == heavier.tc && lighter.index < heavier.index);
        if (ordered && !(settled[lighter.index] && settled[heavier.index])) {
          Interaction pair = finder.pair(lighter, heavier);
          if (pair != null) {
            found.add(pair);
          }
        }
      }
    }
    return found;
  }

  private static List<Member> members(List<Compound> compounds) {
    List<Member> members = new ArrayList<>();
    for (Compound compound : compounds) {
      Optional<Compound> known = BuiltIn.origin(compound);
      String name = known.isPresent() ? known.get().name() : "";
      double[] groups = compound.isCut() ? Groups.ofCut(compound) : Groups.of(name);
      members.add(
          new Member(
              members.size(),
              compound.tc(),
              name,
              Chemistry.of(compound),
              compound.isCut(),
              groups));
    }
    return members;
  }

  private @Nullable Interaction pair(Member lighter, Member heavier) {
    FittedKij fit = FittedKij.find(lighter.name, heavier.name, own.eos.modelId());
    if (fit == null && source != KijSource.EPPR78 && isWaterInOil(lighter, heavier)) {
      return waterInOil(lighter, heavier);
    }
    if (fit == null && source != KijSource.EPPR78 && isWaterInOil(heavier, lighter)) {
      return waterInOil(heavier, lighter);
    }
    if (fit == null
        && lighter.chemistry == Chemistry.WATER
        && heavier.chemistry == Chemistry.POLAR) {
      return miscible(lighter, heavier);
    }
    if (fit == null
        && heavier.chemistry == Chemistry.WATER
        && lighter.chemistry == Chemistry.POLAR) {
      return miscible(heavier, lighter);
    }
    boolean fitGoesFirst =
        fit != null
            && (source == KijSource.FITTED || (source == KijSource.AUTO && fit.preferred()));
    Interaction predicted = fitGoesFirst ? null : predicted(lighter, heavier);
    if (predicted != null || fit == null) {
      return predicted;
    }
    return converted(
        lighter, heavier, new Line(fit), fit.modelId(), fit.origin(), fit.coldest(), fit.hottest());
  }

  private static boolean isWaterInOil(Member water, Member oil) {
    return water.chemistry == Chemistry.WATER
        && oil.chemistry == Chemistry.HYDROCARBON
        && oil.tc >= HIGHEST_TC_OF_A_GAS
        && (oil.isCut || !oil.name.isEmpty());
  }

  /** E-PPR78 would leave an oil thousands of times too dry, so this fits the solubility. */
  private @Nullable Interaction waterInOil(Member water, Member oil) {
    DissolvedWater solubility = DissolvedWater.in(own.eos.compounds().get(oil.index));
    int last = Math.min(HOTTEST_KNOT_OF_WET_OIL, hottestLiquidKnots[oil.index]);
    double[] values = new double[Math.max(1, last - COLDEST_KNOT_OF_WATER + 1)];
    for (int k = 0; k < values.length; k++) {
      int knot = COLDEST_KNOT_OF_WATER + k;
      double[] line = own.inLiquid.line(water.index, oil.index, knot);
      values[k] = (solubility.lnGamma(KijSpline.temperature(knot)) - line[0]) / line[1];
    }
    return interaction(water, oil, COLDEST_KNOT_OF_WATER, values, KijOrigin.HIBBARD_SCHALLA);
  }

  /** With kij = 0 most of these would split from water. */
  private @Nullable Interaction miscible(Member water, Member liquid) {
    int hottest = hottestLiquidKnots[liquid.index];
    KijSpline kij = MiscibleWithWater.kij(own.eos, water.index, liquid.index, liquid.name, hottest);
    int i = Math.min(water.index, liquid.index);
    int j = Math.max(water.index, liquid.index);
    return kij == null ? null : new Interaction(i, j, kij, 0, KijOrigin.MISCIBLE);
  }

  private @Nullable Interaction predicted(Member lighter, Member heavier) {
    if (lighter.groups == null || heavier.groups == null || (lighter.isCut && heavier.isCut)) {
      return null;
    }
    if (eppr78 == null) {
      eppr78 = new Eppr78(reference(Eppr78.MODEL_ID).eos);
    }
    // Between two hydrocarbons, zero is better than a guess.
    boolean maySubstitute =
        lighter.chemistry != Chemistry.HYDROCARBON
            || heavier.chemistry != Chemistry.HYDROCARBON
            || Groups.hasSulfur(lighter.groups)
            || Groups.hasSulfur(heavier.groups);
    Eppr78.Sum sum = eppr78.sum(lighter.groups, heavier.groups, maySubstitute);
    if (sum == null) {
      return null;
    }
    KijOrigin origin = sum.substituted() ? KijOrigin.EPPR78_SIMILAR : KijOrigin.EPPR78;
    return converted(
        lighter,
        heavier,
        new Prediction(eppr78, lighter.index, heavier.index, sum),
        Eppr78.MODEL_ID,
        lighter.isCut || heavier.isCut ? KijOrigin.EPPR78_CUT : origin,
        0,
        Double.POSITIVE_INFINITY);
  }

  private @Nullable Interaction converted(
      Member lighter,
      Member heavier,
      Published published,
      String modelId,
      KijOrigin origin,
      double coldest,
      double hottest) {
    Member water = lighter.chemistry == Chemistry.WATER ? lighter : heavier;
    // Where little dissolves in the water, what matters is the water in the other phase.
    boolean waterIsSolute = water.chemistry == Chemistry.WATER && published.at(0) > 0;
    Member solute = waterIsSolute ? water : lighter;
    Member solvent = solute.index == lighter.index ? heavier : lighter;
    boolean inGas = waterIsSolute && solvent.tc < HIGHEST_TC_OF_A_GAS;

    double floor = Math.max(COLDEST_TR_OF_HEAVIER * heavier.tc, COLDEST_TR_OF_LIGHTER * lighter.tc);
    int first = (int) Math.ceil(KijSpline.position(floor));
    int last = (int) Math.floor(KijSpline.position(heavier.tc));
    if (water.chemistry == Chemistry.WATER) {
      first = COLDEST_KNOT_OF_WATER;
      last = HOTTEST_KNOT_OF_WATER;
    }
    first = Math.max(first, (int) Math.floor(KijSpline.position(coldest)));
    last = Math.max(first, Math.min(last, (int) Math.ceil(KijSpline.position(hottest))));

    Setting reference = reference(modelId);
    double[] values = new double[last - first + 1];
    for (int knot = first; knot <= last; knot++) {
      int at = inGas ? knot : Math.min(knot, hottestLiquidKnots[solvent.index]);
      double[] from =
          (inGas ? reference.inGas : reference.inLiquid).line(solute.index, solvent.index, at);
      double[] to = (inGas ? own.inGas : own.inLiquid).line(solute.index, solvent.index, at);
      values[knot - first] = (from[0] + from[1] * published.at(knot) - to[0]) / to[1];
    }
    return interaction(lighter, heavier, first, values, origin);
  }

  private static @Nullable Interaction interaction(
      Member one, Member other, int firstKnot, double[] values, KijOrigin origin) {
    // In a cold liquid a kij that grows by a few hundredths splits hydrocarbons that mix.
    boolean alike =
        one.chemistry == Chemistry.HYDROCARBON && other.chemistry == Chemistry.HYDROCARBON;
    KijSpline kij =
        soundPart(firstKnot, values, alike ? LARGEST_COLD_STEP_OF_HYDROCARBONS : LARGEST_COLD_STEP);
    int i = Math.min(one.index, other.index);
    int j = Math.max(one.index, other.index);
    return kij == null ? null : new Interaction(i, j, kij, 0, origin);
  }

  /**
   * E-PPR78's powers of T run away, for some groups even between the pair's critical points. This
   * keeps the values from the knot nearest 298 K, where those powers are one, until they do.
   */
  private static @Nullable KijSpline soundPart(int firstKnot, double[] values, double coldStep) {
    int low = Math.max(0, Math.min(values.length - 1, -firstKnot));
    int high = low;
    if (!(Math.abs(values[low]) < LARGEST_KIJ)) {
      return null;
    }
    while (low > 0 && follows(values[low], values[low - 1], coldStep)) {
      low--;
    }
    while (high + 1 < values.length && follows(values[high], values[high + 1], LARGEST_HOT_STEP)) {
      high++;
    }
    return KijSpline.through(firstKnot + low, Arrays.copyOfRange(values, low, high + 1));
  }

  private static boolean follows(double sound, double next, double largestStep) {
    return Math.abs(next - sound) < largestStep + LARGEST_RELATIVE_STEP * Math.abs(sound)
        && Math.abs(next) < LARGEST_KIJ;
  }

  /** The last knot at which it is a liquid in any model, by Wilson's vapor pressure. */
  private static int hottestLiquidKnot(Compound compound) {
    double lnPr = Math.log(0.8 * Activities.LIQUID_PRESSURE / compound.pc());
    double inverseTr = Math.max(1 / 0.92, 1 - lnPr / (5.373 * (1 + compound.omega())));
    return (int) Math.floor(KijSpline.position(compound.tc() / inverseTr));
  }

  private Setting reference(String modelId) {
    Setting setting = references.get(modelId);
    if (setting == null) {
      setting = new Setting(Models.find(modelId).equationLike(own.eos));
      references.put(modelId, setting);
    }
    return setting;
  }
}
