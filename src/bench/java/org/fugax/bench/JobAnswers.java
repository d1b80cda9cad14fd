package org.fugax.bench;

import java.io.IOException;
import org.fugax.Phase;

/** Prints a number for each state of a job, to compare with a peer's. */
public final class JobAnswers {
  private JobAnswers() {}

  public static void main(String[] arguments) throws IOException {
    Job job = new Job(arguments[0]);
    for (int i = 0; i < job.size(); i++) {
      System.out.println(answer(job, job.temperatures[i], job.pressures[i], i));
    }
  }

  /** T in K, P in units of 100 bar, or the share of all but the largest phase. */
  private static double answer(Job job, double t, double p, int state) {
    return switch (job.kind) {
      case "ph" -> job.pack.flashPH(p, job.enthalpies[state], job.z).temperature();
      case "bubble" -> job.pack.flashTVF(t, 0, job.z).pressure() / 1e7;
      default ->
          1
              - job.pack.flashTP(t, p, job.z).phases().stream()
                  .mapToDouble(Phase::fraction)
                  .max()
                  .orElseThrow();
    };
  }
}
