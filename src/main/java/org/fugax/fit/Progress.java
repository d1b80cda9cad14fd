package org.fugax.fit;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Hears how far a long job has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
  void reached(int done, int total);

  /** Does the work on all cores, and returns the results in the tasks' order. */
  default <T, R> List<R> map(List<T> tasks, Function<T, R> work) {
    AtomicInteger done = new AtomicInteger();
    return tasks.parallelStream()
        .map(
            task -> {
              R result = work.apply(task);
              reached(done.incrementAndGet(), tasks.size());
              return result;
            })
        .toList();
  }
}
