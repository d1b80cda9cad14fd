package org.fugax.bench;

import java.util.concurrent.TimeUnit;
import org.fugax.PropertyPackage;
import org.fugax.soak.Fluid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Cold TP flashes over an even grid of a hard fluid's ranges; compare.py uses the same grid. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 7, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class FlashBenchmark {
  private static final int SIDE = 40;

  /** The fluid's place in hard-fluids.json. */
  @Param({"0", "1", "2"})
  public int fluid;

  private PropertyPackage pack;
  private double[] z;
  private final double[] temperatures = new double[SIDE];
  private final double[] pressures = new double[SIDE];

  @Setup
  public void load() {
    Fluid chosen = Fluid.hard().get(fluid);
    pack = chosen.pack();
    z = chosen.z();
    for (int i = 0; i < SIDE; i++) {
      temperatures[i] = chosen.t()[0] + (chosen.t()[1] - chosen.t()[0]) * i / (SIDE - 1);
      pressures[i] = chosen.p()[0] + (chosen.p()[1] - chosen.p()[0]) * i / (SIDE - 1);
    }
  }

  /** The temperature changes with every call, so that nothing computed for it is used twice. */
  @Benchmark
  @OperationsPerInvocation(SIDE * SIDE)
  public void flashTP(Blackhole sink) {
    for (double pressure : pressures) {
      for (double temperature : temperatures) {
        sink.consume(pack.flashTP(temperature, pressure, z));
      }
    }
  }
}
