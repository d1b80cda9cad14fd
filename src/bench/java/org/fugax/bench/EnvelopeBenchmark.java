package org.fugax.bench;

import java.util.concurrent.TimeUnit;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.soak.Fluid;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Y8's whole envelope, also per point, and its critical point with no guess. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 7, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class EnvelopeBenchmark {
  /** JMH reports the time per count of this field. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Traced {
    public long point;
  }

  private final Fluid y8 = Fluid.hard().get(0);

  @Benchmark
  public PhaseDiagram envelope(Traced traced) {
    PhaseDiagram diagram = y8.pack().envelope(y8.z());
    diagram.lines().forEach(line -> traced.point += line.points().size());
    return diagram;
  }

  @Benchmark
  public FlashResult criticalPoint() {
    return y8.pack().criticalPoint(y8.z());
  }
}
