package org.fugax.bench;

import java.io.IOException;
import java.util.Arrays;

/** Prints how many TP flashes a new JVM needs to come near its full speed. */
public final class WarmUp {
  private static final int PASSES = 400;

  private WarmUp() {}

  public static void main(String[] arguments) throws IOException {
    Job job = new Job(arguments[0]);
    long[] times = new long[PASSES];
    for (int pass = 0; pass < PASSES; pass++) {
      long start = System.nanoTime();
      for (int i = 0; i < job.size(); i++) {
        job.pack.flashTP(job.temperatures[i], job.pressures[i], job.z);
      }
      times[pass] = System.nanoTime() - start;
    }
    long best = Arrays.stream(times).min().orElseThrow();
    for (double factor : new double[] {5, 2, 1.1}) {
      int passes = 0;
      long spent = 0;
      while (times[passes] > factor * best) {
        spent += times[passes++];
      }
      System.out.printf(
          "within %.1f times the best time after %d flashes and %.2f s%n",
          factor, passes * job.size(), spent / 1e9);
    }
  }
}
