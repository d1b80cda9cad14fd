package org.fugax.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Answers each line "THREADS FILE" with the job's time in microseconds a state, over a short spell.
 * So it can take turns with a peer, which JMH cannot. One or two threads share the package.
 */
public final class Stopwatch {
  private static final long SPELL_NANOSECONDS = 60_000_000;

  private Stopwatch() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, Job> jobs = new HashMap<>();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", 2);
      if (!jobs.containsKey(words[1])) {
        jobs.put(words[1], new Job(words[1]));
      }
      Job job = jobs.get(words[1]);
      CompletableFuture<Double> other =
          words[0].equals("2")
              ? CompletableFuture.supplyAsync(() -> rate(job))
              : CompletableFuture.completedFuture(0.0);
      System.out.println(1e-3 / (rate(job) + other.join()));
    }
  }

  /** States a nanosecond. */
  private static double rate(Job job) {
    // Results that reach the heap cannot be optimised away.
    Object[] kept = new Object[32];
    long states = 0;
    long start = System.nanoTime();
    long taken = 0;
    while (taken < SPELL_NANOSECONDS) {
      states += job.run(result -> kept[(int) (start & 15)] = result);
      taken = System.nanoTime() - start;
    }
    return states / (double) taken;
  }
}
