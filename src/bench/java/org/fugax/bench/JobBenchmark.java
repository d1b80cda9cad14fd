package org.fugax.bench;

import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One pass over a job's states, through the public API. All threads share the package. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class JobBenchmark {
  @Param("job.json")
  public String file;

  private Job job;

  @Setup
  public void load() throws IOException {
    job = new Job(file);
  }

  @Benchmark
  public void tp(Blackhole sink) {
    for (int i = 0; i < job.size(); i++) {
      sink.consume(job.pack.flashTP(job.temperatures[i], job.pressures[i], job.z));
    }
  }

  @Benchmark
  public void next(Blackhole sink) {
    FlashResult last = null;
    for (int i = 0; i < job.size(); i++) {
      Specification tp =
          Specification.of(TEMPERATURE, job.temperatures[i], PRESSURE, job.pressures[i]);
      last = job.pack.flash(tp, job.z, last);
      sink.consume(last);
    }
  }

  @Benchmark
  public void ph(Blackhole sink) {
    for (int i = 0; i < job.size(); i++) {
      sink.consume(job.pack.flashPH(job.pressures[i], job.enthalpies[i], job.z));
    }
  }

  @Benchmark
  public void bubble(Blackhole sink) {
    for (double temperature : job.temperatures) {
      sink.consume(job.pack.flashTVF(temperature, 0, job.z));
    }
  }

  @Benchmark
  public void envelope(Blackhole sink) {
    sink.consume(job.pack.envelope(job.z));
  }

  @Benchmark
  public void lnPhi(Blackhole sink) {
    for (int i = 0; i < job.size(); i++) {
      sink.consume(vapor(i).lnPhi());
    }
  }

  @Benchmark
  public void derivatives(Blackhole sink) {
    for (int i = 0; i < job.size(); i++) {
      Phase vapor = vapor(i);
      sink.consume(vapor.lnPhi());
      sink.consume(vapor.property("logFugacityCoefficient.Dtemperature"));
      sink.consume(vapor.property("logFugacityCoefficient.Dpressure"));
      sink.consume(vapor.property("logFugacityCoefficient.Dmoles"));
    }
  }

  private Phase vapor(int state) {
    return job.pack.phase(PhaseKind.VAPOR, job.temperatures[state], job.pressures[state], job.z);
  }
}
