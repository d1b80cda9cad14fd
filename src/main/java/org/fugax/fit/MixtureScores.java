package org.fugax.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.Root;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.fit.MixtureData.State;
import org.fugax.flash.FlashEngine;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.interaction.DefaultKij;
import org.fugax.interaction.KijSource;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;

/** One model's mean absolute deviations from the reference mixtures, with one source of kij. */
record MixtureScores(String modelId, KijSource source) {
  /** Water in this amount is more than any of the gases can hold. */
  private static final double[] WET = {0.5, 0.5};

  EquationOfState equation(List<String> compounds) {
    List<Species> species =
        compounds.stream().map(CompoundDatabase::require).map(Species::of).toList();
    EquationOfState plain = Models.find(modelId).equation(species, List.of());
    return plain.with(DefaultKij.find(plain, source));
  }

  List<BinaryScore> bubblePressures(Map<List<String>, List<BubblePoint>> binaries) {
    return new ArrayList<>(binaries.entrySet())
        .parallelStream()
            .map(binary -> BinaryScore.of(equation(binary.getKey()), binary.getValue()))
            .toList();
  }

  /** In %, averaged for each binary and then over the binaries. */
  static double mean(Collection<BinaryScore> scores) {
    return scores.stream().flatMapToDouble(score -> score.mean().stream()).average().orElseThrow();
  }

  /** The points at which the model has no bubble point, in % of all. */
  static double unsolved(Collection<BinaryScore> scores) {
    return 100.0
        * scores.stream().mapToInt(BinaryScore::unsolved).sum()
        / scores.stream().mapToInt(BinaryScore::points).sum();
  }

  /** In %. */
  double gasDensity() {
    return meanOver("rho", (model, at) -> percent(1 / gas(model, at).volume(), at));
  }

  /** In %. */
  double speedOfSound() {
    return meanOver("sound", (model, at) -> percent(gas(model, at).speedOfSound(), at));
  }

  /** In K. */
  double dewTemperature() {
    return meanOver(
        "Td",
        (model, at) -> {
          Request dew = Request.of(Quantity.PRESSURE, at.pressure(), Quantity.VAPOR_FRACTION, 1);
          return vapor(model, dew, at.z()).temperature() - at.value();
        });
  }

  /** In %. */
  double waterContent() {
    return meanOver(
        "yH2O",
        (model, at) -> {
          Request wet =
              Request.of(Quantity.TEMPERATURE, at.temperature(), Quantity.PRESSURE, at.pressure());
          return percent(vapor(model, wet, WET).moleFraction(1), at);
        },
        "water");
  }

  private double meanOver(
      String property, ToDoubleBiFunction<PhaseModel, State> error, String... added) {
    List<Double> errors = new ArrayList<>();
    MixtureData.states(property)
        .forEach(
            (compounds, states) -> {
              List<String> all = new ArrayList<>(compounds);
              all.addAll(List.of(added));
              PhaseModel model = new PhaseModel(equation(all));
              states.forEach(state -> errors.add(error.applyAsDouble(model, state)));
            });
    return errors.stream().mapToDouble(Math::abs).average().orElseThrow();
  }

  private static PhaseState gas(PhaseModel model, State at) {
    return model.state(at.temperature(), at.pressure(), at.z(), Root.VAPOR);
  }

  private static PhaseState vapor(PhaseModel model, Request request, double[] z) {
    return new FlashEngine(model, 3).flash(request, z).parts().get(0).state();
  }

  private static double percent(double value, State reference) {
    return 100 * (value / reference.value() - 1);
  }
}
