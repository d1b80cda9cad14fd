package org.fugax.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fugax.Component;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;

/**
 * Judges a flash from first principles. It shares no code with the solvers: all it asks of the
 * product is ln phi and the volume of a given composition on a given root.
 */
public final class Judge {
  private static final double BALANCE = 1e-12;
  private static final double FUGACITY = 1e-10;
  private static final double TANGENT_PLANE = -1e-8;
  private static final double TRACE = 1e-250;

  private final PropertyPackage pack;
  private final double[] z;
  private final FlashResult result;
  private final int n;
  private final double[] lnF;

  private Judge(PropertyPackage pack, double[] amounts, FlashResult result) {
    this.pack = pack;
    this.result = result;
    z = normalised(amounts);
    n = z.length;
    lnF = new double[n];
  }

  /** What is wrong with the balances, the fugacities or the stability. */
  public static Optional<String> fault(
      PropertyPackage pack, double[] amounts, FlashResult result, int maxPhases) {
    Judge judge = new Judge(pack, amounts, result);
    return judge
        .equilibriumFault()
        .or(() -> result.phases().size() < maxPhases ? judge.missedPhase() : Optional.empty());
  }

  /** The same without the search for a missed phase, which is the slow part. */
  public static Optional<String> equilibriumFault(
      PropertyPackage pack, double[] amounts, FlashResult result) {
    return new Judge(pack, amounts, result).equilibriumFault();
  }

  /** G/(R T) of a result, apart from terms that no split changes. */
  public static double gibbs(FlashResult result) {
    double sum = 0;
    for (Phase phase : result.phases()) {
      double[] x = phase.composition();
      double[] lnPhi = phase.lnPhi();
      for (int i = 0; i < x.length; i++) {
        sum += x[i] > 0 ? phase.fraction() * x[i] * (Math.log(x[i]) + lnPhi[i]) : 0;
      }
    }
    return sum;
  }

  private Optional<String> equilibriumFault() {
    List<Phase> phases = result.phases();
    double[] total = new double[n];
    double[] richest = new double[n];
    List<double[]> logs = new ArrayList<>();
    for (Phase phase : phases) {
      double[] x = phase.composition();
      if (!(phase.fraction() >= 0 && Math.abs(Arrays.stream(x).sum() - 1) < BALANCE)) {
        return Optional.of("negative or unnormalised");
      }
      Phase root = nearestRoot(phase);
      double[] lnPhi = phase.lnPhi();
      // At a critical point the volume moves with the cube root of a rounding error.
      if (Math.abs(root.volume() / phase.volume() - 1) > 1e-3
          || Math.abs(meanOf(x, root.lnPhi()) - meanOf(x, lnPhi))
              > FUGACITY * (1 + Math.abs(meanOf(x, lnPhi)))) {
        return Optional.of("the volume is no root");
      }
      double[] own = each(i -> x[i] > TRACE ? Math.log(x[i]) + lnPhi[i] : Double.NaN);
      logs.add(own);
      for (int i = 0; i < n; i++) {
        total[i] += phase.fraction() * x[i];
        lnF[i] = x[i] > richest[i] ? own[i] : lnF[i];
        richest[i] = Math.max(richest[i], x[i]);
      }
    }
    for (int i = 0; i < n; i++) {
      if (!(Math.abs(total[i] - z[i]) <= Math.min(BALANCE, 1e-9 * z[i]))) {
        return Optional.of("material balance");
      }
      for (double[] own : logs) {
        // Far below a melting point ln f runs to thousands, and its last digits are rounding.
        if (Math.abs(own[i] - lnF[i]) > FUGACITY * Math.max(1, Math.abs(lnF[i]) / 300)) {
          return Optional.of("unequal fugacities: " + (own[i] - lnF[i]));
        }
      }
    }
    return twins(phases);
  }

  private Optional<String> twins(List<Phase> phases) {
    for (int k = 1; k < phases.size(); k++) {
      for (Phase other : phases.subList(0, k)) {
        double[] x = phases.get(k).composition();
        double[] y = other.composition();
        if (other.kind().compareTo(phases.get(k).kind()) >= 0) {
          return Optional.of("labels out of order");
        }
        if (IntStream.range(0, n).allMatch(i -> Math.abs(x[i] - y[i]) < 1e-7)
            && Math.abs(other.volume() / phases.get(k).volume() - 1) < 1e-6) {
          return Optional.of("two identical phases");
        }
      }
    }
    return Optional.empty();
  }

  private double meanOf(double[] x, double[] values) {
    return Arrays.stream(each(i -> x[i] * values[i])).sum();
  }

  private Phase nearestRoot(Phase phase) {
    Phase vapor = root(PhaseKind.VAPOR, phase.composition());
    Phase liquid = root(PhaseKind.LIQUID, phase.composition());
    double v = phase.volume();
    return Math.abs(vapor.volume() - v) < Math.abs(liquid.volume() - v) ? vapor : liquid;
  }

  private Phase root(PhaseKind kind, double[] x) {
    return pack.phase(kind, result.temperature(), result.pressure(), x);
  }

  private Optional<String> missedPhase() {
    for (double[] start : starts()) {
      for (PhaseKind kind : List.of(PhaseKind.LIQUID, PhaseKind.VAPOR)) {
        double[] w = normalised(each(i -> z[i] > 0 ? Math.max(start[i], 1e-300) : 0));
        if (kind == PhaseKind.VAPOR
            && root(kind, w).volume() == root(PhaseKind.LIQUID, w).volume()) {
          continue;
        }
        Optional<String> found = descend(w, kind);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Plain substitution, damped when it overshoots. */
  private Optional<String> descend(double[] start, PhaseKind kind) {
    double[] w = start.clone();
    double last = Double.POSITIVE_INFINITY;
    double damping = 1;
    for (int step = 0; step < 80; step++) {
      double[] lnPhi = root(kind, w).lnPhi();
      double[] next = new double[n];
      double distance = 0;
      double largest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < n; i++) {
        double lnW = Math.log(Math.max(w[i], 1e-300));
        double excess = z[i] > 0 ? lnW + lnPhi[i] - lnF[i] : 0;
        distance += w[i] * excess;
        next[i] = z[i] > 0 ? lnW - damping * excess : Double.NEGATIVE_INFINITY;
        largest = Math.max(largest, next[i]);
      }
      if (distance < TANGENT_PLANE) {
        return Optional.of("a phase was missed: " + distance + " at " + kind + Arrays.toString(w));
      }
      if (Math.abs(last - distance) < 1e-11 + 1e-5 * Math.abs(distance)) {
        break;
      }
      damping *= distance > last ? 0.5 : 1;
      last = distance;
      for (int i = 0; i < n; i++) {
        w[i] = Math.exp(next[i] - largest);
      }
      w = normalised(w);
    }
    return Optional.empty();
  }

  /** Each phase times powers of Wilson's K, points between the phases, pure and random ones. */
  private List<double[]> starts() {
    List<double[]> starts = new ArrayList<>();
    double[] lnK = each(this::wilson);
    for (Phase phase : result.phases()) {
      double[] x = phase.composition();
      for (double power : new double[] {0, 1, -1, 0.3, -0.3, 0.05, -0.05}) {
        starts.add(each(i -> x[i] * Math.exp(Math.max(-300, Math.min(300, power * lnK[i])))));
      }
      for (Phase other : result.phases()) {
        double[] y = other.composition();
        for (double share : other == phase ? new double[0] : new double[] {0.05, 0.2, 0.45}) {
          starts.add(each(i -> (1 - share) * x[i] + share * y[i]));
        }
      }
    }
    for (int pure = 0; pure < n; pure++) {
      int chosen = pure;
      if (z[pure] > 0) {
        starts.add(each(i -> i == chosen ? 1 : 1e-4 * z[i]));
      }
    }
    SplittableRandom random = new SplittableRandom(n);
    for (int k = 0; k < 6; k++) {
      starts.add(each(i -> Math.pow(random.nextDouble(), 3)));
    }
    return starts;
  }

  private double wilson(int compound) {
    Component c = pack.components().get(compound);
    return Math.log(c.criticalPressure() / result.pressure())
        + 5.373 * (1 + c.acentricFactor()) * (1 - c.criticalTemperature() / result.temperature());
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[n];
    Arrays.setAll(values, value);
    return values;
  }

  private static double[] normalised(double[] amounts) {
    double sum = 0;
    for (double amount : amounts) {
      sum += amount;
    }
    double[] fractions = amounts.clone();
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] /= sum;
    }
    return fractions;
  }
}
