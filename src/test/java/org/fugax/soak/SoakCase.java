package org.fugax.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** One seed of the soak: it draws a fluid, and the checks to make of it. */
final class SoakCase {
  private final SplittableRandom random;
  private final Fluid fluid;
  private final FlashChecks flashes;
  private final List<Check> checks = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  SoakCase(long seed, FlashChecks.Listener listener) {
    this(seed, Soak.FAMILY, listener);
  }

  SoakCase(long seed, UnaryOperator<Fluid> family, FlashChecks.Listener listener) {
    random = new SplittableRandom(seed);
    Fluid drawn = RandomFluids.draw(seed, random);
    // Every other ten thousand seeds give the pairs that are not listed their default kij.
    fluid = family.apply(seed / 10_000 % 2 == 1 ? drawn.withDefaultKij() : drawn);
    flashes = new FlashChecks(fluid, listener);
  }

  Fluid fluid() {
    return fluid;
  }

  /** Those that have run, with every choice that they made. */
  List<Check> checks() {
    return List.copyOf(checks);
  }

  /** A check draws from the same stream as it runs, so each is made before the next is drawn. */
  List<Fault> run() {
    make(at("state", between(20, 3000), between(1e-3, flashes.highestPressure())));
    double[] one = usualState();
    double[] other = usualState();
    make(at("state", one[0], one[1]));
    make(at("state", other[0], other[1]));
    make(Check.of("boundary", random).with("from", one).with("to", other));
    make(Check.of("boundary", random).with("from", one).with("to", List.of(one[0], other[1])));
    if (random.nextInt(3) == 0) {
      make(Check.of("critical", random).with("range", fluid.t()));
    }
    make(Check.of("boiling", random).with("T", one[0]).with("VF", between(1e-9, 1)));
    make(at("oneLiquid", one[0], one[1]));
    return List.copyOf(faults);
  }

  private void make(Check check) {
    checks.add(check);
    faults.addAll(flashes.run(check));
  }

  private Check at(String kind, double temperature, double pressure) {
    return Check.of(kind, random).with("T", temperature).with("P", pressure);
  }

  private double[] usualState() {
    double top = Math.min(fluid.p()[1], flashes.highestPressure());
    double pressure =
        random.nextBoolean() ? between(fluid.p()[0], top) : random.nextDouble(fluid.p()[0], top);
    return new double[] {random.nextDouble(fluid.t()[0], fluid.t()[1]), pressure};
  }

  private double between(double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }
}
