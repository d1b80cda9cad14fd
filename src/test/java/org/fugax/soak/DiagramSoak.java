package org.fugax.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.fugax.Component;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.error.NoSolutionException;

/**
 * The diagrams' soak run: COUNT seeds from FIRST. Each draws a fluid, and traces and judges its
 * envelope, its critical point and a diagram of two of its compounds. With COUNT = 0 it prints the
 * one seed's fluid and lines.
 */
public final class DiagramSoak {
  private final List<String> faults = new ArrayList<>();
  private final boolean verbose;
  private long points;
  private long slowest;

  DiagramSoak(boolean verbose) {
    this.verbose = verbose;
  }

  public static void main(String[] arguments) {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    DiagramSoak soak = new DiagramSoak(count == 0);
    Map<String, Integer> kinds = new TreeMap<>();
    int failed = 0;
    for (long seed = first; seed < first + Math.max(count, 1); seed++) {
      List<String> found = soak.run(seed);
      failed += found.isEmpty() ? 0 : 1;
      for (String fault : found) {
        System.out.println("seed " + seed + ": " + fault);
        kinds.merge(fault.replaceAll("(?s)(?<!incomplete)(: | at ).*", ""), 1, Integer::sum);
      }
    }
    System.out.printf(
        "%d seeds, %d with faults; %d points; slowest diagram %d ms; %s%n",
        count, failed, soak.points, soak.slowest / 1_000_000, kinds);
    System.exit(failed == 0 ? 0 : 1);
  }

  /** The faults of one seed. */
  List<String> run(long seed) {
    faults.clear();
    SplittableRandom random = new SplittableRandom(seed);
    Fluid fluid = RandomFluids.draw(seed, random).withMaxPhases(3);
    PropertyPackage pack = fluid.pack();
    show(fluid.json() + "\n" + Arrays.toString(fluid.z()));
    double fraction = random.nextDouble(0.01, 0.99);
    judge(
        "envelope",
        () ->
            DiagramJudge.ofEnvelope(
                pack, fluid.z(), timed(() -> pack.envelope(fluid.z(), 1e4, 1e8, fraction))));
    int n = pack.components().size();
    if (n > 1) {
      int one = random.nextInt(n);
      judgeBinary(pack, one, (one + 1 + random.nextInt(n - 1)) % n, random);
    }
    return List.copyOf(faults);
  }

  private void judgeBinary(PropertyPackage pack, int one, int other, SplittableRandom random) {
    Component a = pack.components().get(one);
    Component b = pack.components().get(other);
    double hot = 1.05 * Math.max(a.criticalTemperature(), b.criticalTemperature());
    double cold =
        Math.max(0.5 * Math.min(a.criticalTemperature(), b.criticalTemperature()), hot / 4);
    double t = random.nextDouble(cold, hot);
    double p = Math.exp(random.nextDouble(Math.log(1e4), Math.log(3e7)));
    boolean isothermal = random.nextBoolean();
    show(a.name() + " with " + b.name() + " at " + (isothermal ? t + " K" : p + " Pa"));
    judge(
        isothermal ? "Pxy" : "Txy",
        () ->
            DiagramJudge.ofBinary(
                pack,
                one,
                other,
                timed(
                    () ->
                        isothermal
                            ? pack.pxy(a.name(), b.name(), t)
                            : pack.txy(a.name(), b.name(), p, cold)),
                isothermal ? new double[] {t, t} : new double[] {cold, hot},
                isothermal ? new double[] {1e2, 1e8} : new double[] {p, p}));
  }

  private void judge(String what, Supplier<List<String>> verdict) {
    try {
      verdict.get().forEach(fault -> faults.add(what + " " + fault));
    } catch (RuntimeException e) {
      if (!(e instanceof NoSolutionException && String.valueOf(e.getMessage()).contains("model"))) {
        faults.add(what + " threw: " + e + " " + e.getStackTrace()[0]);
      }
    }
  }

  private PhaseDiagram timed(Supplier<PhaseDiagram> trace) {
    long start = System.nanoTime();
    PhaseDiagram diagram = trace.get();
    slowest = Math.max(slowest, System.nanoTime() - start);
    for (PhaseDiagram.Line line : diagram.lines()) {
      points += line.points().size();
      if (verbose) {
        show(line + "\n  " + line.points().get(0));
        show("  " + line.points().get(line.points().size() - 1));
      }
    }
    show(diagram.warnings().toString());
    return diagram;
  }

  private void show(String text) {
    if (verbose) {
      System.out.println(text);
    }
  }
}
