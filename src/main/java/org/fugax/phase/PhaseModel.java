package org.fugax.phase;

import java.util.function.Function;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Root;
import org.fugax.error.NoSolutionException;
import org.fugax.text.Numbers;
import org.fugax.transport.Transport;
import org.jspecify.annotations.Nullable;

/** Makes the phase states of one model. Any number of threads may share it. */
public final class PhaseModel {
  private final HelmholtzModel eos;
  private final IdealGas idealGas;
  private final Pool<PhaseEvaluator> evaluators;
  private @Nullable Transport transport;

  public PhaseModel(HelmholtzModel eos) {
    this.eos = eos;
    idealGas = eos.idealGas();
    evaluators = new Pool<>(() -> new PhaseEvaluator(eos.newIsotherm()));
  }

  public HelmholtzModel eos() {
    return eos;
  }

  public IdealGas idealGas() {
    return idealGas;
  }

  /** Made when first asked for. Its fields are final, so a race at worst makes two. */
  Transport transport() {
    Transport known = transport;
    if (known == null) {
      known = new Transport(eos);
      transport = known;
    }
    return known;
  }

  /** The given root at T (K) and P (Pa). The state keeps the array of mole fractions. */
  public PhaseState state(double temperature, double pressure, double[] x, Root root) {
    PhaseEvaluator evaluator = evaluators.take();
    evaluator.isotherm().set(temperature);
    if (!evaluator.set(pressure, x, root, Root.NO_GUESS)) {
      throw noRoot(temperature, pressure);
    }
    PhaseState state =
        new PhaseState(this, temperature, pressure, x, evaluator.packing(), evaluator.volume());
    state.readLnPhi(evaluator);
    evaluators.give(evaluator);
    return state;
  }

  /** The error for a state at which the model has no fluid. */
  public static NoSolutionException noRoot(double temperature, double pressure) {
    return new NoSolutionException(
        "the model has no fluid of this composition at %s K and %s Pa; choose another state or model"
            .formatted(Numbers.brief(temperature), Numbers.brief(pressure)));
  }

  /** A state that a solver has found, with its packing B/v and untranslated volume. */
  public PhaseState solved(
      double temperature, double pressure, double[] x, double packing, double volume) {
    return new PhaseState(this, temperature, pressure, x, packing, volume);
  }

  <T> T read(
      double temperature,
      double pressure,
      double[] x,
      double packing,
      Function<PhaseEvaluator, T> reading) {
    PhaseEvaluator evaluator = evaluators.take();
    if (!evaluator.isOn(temperature, pressure, x, packing)) {
      evaluator.isotherm().set(temperature);
      evaluator.restore(pressure, x, packing);
    }
    T result = reading.apply(evaluator);
    evaluators.give(evaluator);
    return result;
  }
}
