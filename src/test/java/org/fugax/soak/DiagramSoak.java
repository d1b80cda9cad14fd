package org.fugax.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import org.fugax.Component;
import org.fugax.PhaseDiagram;

/**
 * The diagrams' soak run: COUNT seeds from FIRST. Each draws a fluid, and traces and judges its
 * envelope, its critical point and a diagram of two of its compounds. It prints each fault, and the
 * pin that repeats it. With COUNT = 0 it prints the one seed's fluid, checks and lines.
 */
public final class DiagramSoak {
  private final boolean verbose;
  private long points;
  private long slowest;

  private DiagramSoak(boolean verbose) {
    this.verbose = verbose;
  }

  /** What one seed draws. */
  record Case(long seed, Fluid fluid, List<Check> checks) {
    static Case of(long seed) {
      return of(seed, Soak.FAMILY);
    }

    static Case of(long seed, UnaryOperator<Fluid> family) {
      SplittableRandom random = new SplittableRandom(seed);
      Fluid fluid = family.apply(RandomFluids.draw(seed, random).withMaxPhases(3));
      List<Check> checks = new ArrayList<>();
      checks.add(Check.of("envelope", random).with("VF", random.nextDouble(0.01, 0.99)));
      List<Component> all = fluid.pack().components();
      int n = all.size();
      if (n > 1) {
        int one = random.nextInt(n);
        checks.add(binary(all.get(one), all.get((one + 1 + random.nextInt(n - 1)) % n), random));
      }
      return new Case(seed, fluid, checks);
    }

    private static Check binary(Component a, Component b, SplittableRandom random) {
      double hot = 1.05 * Math.max(a.criticalTemperature(), b.criticalTemperature());
      double cold =
          Math.max(0.5 * Math.min(a.criticalTemperature(), b.criticalTemperature()), hot / 4);
      double t = random.nextDouble(cold, hot);
      double p = Math.exp(random.nextDouble(Math.log(1e4), Math.log(3e7)));
      Check check =
          random.nextBoolean()
              ? Check.of("Pxy", random).with("T", t)
              : Check.of("Txy", random).with("P", p).with("range", List.of(cold, hot));
      return check.with("pair", List.of(a.name(), b.name()));
    }

    List<Fault> run(ObjLongConsumer<PhaseDiagram> listener) {
      DiagramChecks diagrams = new DiagramChecks(fluid, listener);
      return checks.stream().flatMap(check -> diagrams.run(check).stream()).toList();
    }
  }

  public static void main(String[] arguments) {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3000;
    long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    DiagramSoak soak = new DiagramSoak(count == 0);
    Map<String, Integer> kinds = new TreeMap<>();
    int failed = 0;
    for (long seed = first; seed < first + Math.max(count, 1); seed++) {
      Case each = Case.of(seed);
      if (soak.verbose) {
        System.out.println(each.fluid().describe());
        each.checks().forEach(check -> System.out.println(check.json()));
      }
      List<Fault> found = each.run(soak::traced);
      failed += found.isEmpty() ? 0 : 1;
      found.forEach(fault -> kinds.merge(fault.kind(), 1, Integer::sum));
      System.out.print(Pin.report(seed, each.fluid(), found));
    }
    System.out.printf(
        "%d seeds, %d with faults; %d points; slowest diagram %d ms; %s%n",
        count, failed, soak.points, soak.slowest / 1_000_000, kinds);
    System.exit(failed == 0 ? 0 : 1);
  }

  private void traced(PhaseDiagram diagram, long nanoseconds) {
    slowest = Math.max(slowest, nanoseconds);
    diagram.lines().forEach(line -> points += line.points().size());
    if (verbose) {
      for (PhaseDiagram.Line line : diagram.lines()) {
        System.out.println(line + "\n  " + line.points().get(0));
        System.out.println("  " + line.points().get(line.points().size() - 1));
      }
      System.out.println(diagram.warnings());
    }
  }
}
