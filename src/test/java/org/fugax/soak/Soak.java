package org.fugax.soak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The soak run: seeds FIRST, FIRST + 1, ... until FLASHES flashes are done. It prints each fault
 * and the pin that repeats it, then the counts and times, and exits with 1 if there was a fault.
 * With FLASHES = 0 it runs the one seed, and prints its package and feed, and the pin of all its
 * checks.
 */
public final class Soak implements FlashChecks.Listener {
  /** The system property "family" may ask the runs and replays for the opaque one. */
  static final UnaryOperator<Fluid> FAMILY =
      System.getProperty("family", "").equals("opaque") ? Fluid::opaque : UnaryOperator.identity();

  private static final int SLOW = 1000;

  /** A flash that took this many nanoseconds is timed again, to tell it from a pause of the JVM. */
  private static final long SUSPECT = 20_000_000;

  private final Map<String, List<Long>> times = new TreeMap<>();
  private final Map<String, Integer> faults = new TreeMap<>();
  private final Map<String, String> slowest = new TreeMap<>();
  private final Map<String, Long> longest = new TreeMap<>();
  private long flashes;
  private long seed;

  private Soak() {}

  public static void main(String[] arguments) {
    long wanted = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1_000_000;
    Soak soak = new Soak();
    soak.seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    do {
      SoakCase each = new SoakCase(soak.seed, soak);
      if (wanted == 0) {
        System.out.println(each.fluid().describe());
      }
      List<Fault> found = each.run();
      if (wanted == 0) {
        System.out.println(Pin.line("seed " + soak.seed, each.fluid(), each.checks()));
      }
      found.forEach(fault -> soak.faults.merge(fault.kind(), 1, Integer::sum));
      System.out.print(Pin.report(soak.seed, each.fluid(), found));
      soak.seed++;
    } while (soak.flashes < wanted);
    soak.report();
    System.exit(soak.faults.isEmpty() ? 0 : 1);
  }

  @Override
  public void flashed(String kind, int compounds, Runnable flash, long nanoseconds) {
    long time = nanoseconds;
    if (time > SUSPECT) {
      long start = System.nanoTime();
      try {
        flash.run();
      } catch (RuntimeException reportedAlready) {
        // Only its time matters here.
      }
      time = Math.min(time, System.nanoTime() - start);
    }
    flashes++;
    times.computeIfAbsent(kind, key -> new ArrayList<>()).add(time);
    if (time > longest.getOrDefault(kind, 0L)) {
      longest.put(kind, time);
      slowest.put(kind, "seed " + seed + ", " + compounds + " compounds");
    }
  }

  private void report() {
    long median = median(times.values().stream().flatMap(List::stream).toList());
    System.out.printf("%-10s %9s %11s %11s%n", "flash", "count", "median, us", "slowest, us");
    long slow = 0;
    for (Map.Entry<String, List<Long>> entry : times.entrySet()) {
      String kind = entry.getKey();
      List<Long> each = entry.getValue();
      slow += each.stream().filter(time -> time > SLOW * median).count();
      System.out.printf(
          "%-10s %9d %11.1f %11.0f  %s%n",
          kind, each.size(), median(each) / 1e3, longest.get(kind) / 1e3, slowest.get(kind));
    }
    System.out.printf(
        "%d flashes, to seed %d; median %.1f us; %d slower than %d medians; faults: %s%n",
        flashes, seed - 1, median / 1e3, slow, SLOW, faults.isEmpty() ? "none" : faults);
  }

  private static long median(List<Long> values) {
    List<Long> sorted = new ArrayList<>(values);
    Collections.sort(sorted);
    return sorted.get(sorted.size() / 2);
  }
}
