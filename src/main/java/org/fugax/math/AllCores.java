package org.fugax.math;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares numbered jobs between the calling thread and Java's common pool. */
public final class AllCores {
  /** Jobs taken at a time: few, since one flash may cost a hundred times its neighbour. */
  private static final int BATCH = 8;

  private AllCores() {}

  /** Runs the jobs from 0 to count - 1, and returns when all are done. */
  public static void run(int count, IntConsumer job) {
    int workers = Math.min(Runtime.getRuntime().availableProcessors(), count / BATCH + 1);
    AtomicLong next = new AtomicLong();
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              for (long from = next.getAndAdd(BATCH); from < count; from = next.getAndAdd(BATCH)) {
                for (int i = (int) from; i < Math.min(from + BATCH, count); i++) {
                  job.accept(i);
                }
              }
            });
  }
}
