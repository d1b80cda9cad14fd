package org.fugax.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.eos.Root;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.VaporPressure;
import org.fugax.error.InvalidInputException;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;
import org.fugax.text.Numbers;

/** One compound in one model, scored against data by the same code that serves a flash. */
public final class PureFluid {
  public static final List<Observable> FITTED =
      List.of(
          Observable.VAPOR_PRESSURE,
          Observable.VAPORIZATION_ENTHALPY,
          Observable.LIQUID_CP,
          Observable.LIQUID_VOLUME);

  private final EquationOfState eos;
  private final PhaseModel phases;
  private final Compound compound;

  public PureFluid(Model model, Species species) {
    eos = model.equation(List.of(species), List.of());
    phases = new PhaseModel(eos);
    compound = eos.compounds().get(0);
  }

  public PureParameters parameters() {
    return eos.parameters().get(0);
  }

  /** In the vapor pressure, enthalpy of vaporization, and the liquid's Cp and volume. */
  public List<Deviation> deviations(FluidData data) {
    return FITTED.stream()
        .filter(each -> each != Observable.LIQUID_CP || compound.idealGasCp().isPresent())
        .flatMap(each -> deviation(data, each).stream())
        .toList();
  }

  /** Empty where the data have no such point that the model can have. */
  Optional<Deviation> deviation(FluidData data, Observable observable) {
    List<Measurement> points = data.below(compound.tc()).of(observable);
    if (points.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics errors =
        points.stream()
            .mapToDouble(point -> 100 * Math.abs(value(point) / point.value() - 1))
            .summaryStatistics();
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(Measurement::temperature).summaryStatistics();
    Stream<String> sources = points.stream().map(Measurement::source).distinct();
    return Optional.of(
        new Deviation(
            observable,
            String.join(", ", sources.toList()),
            points.size(),
            range.getMin(),
            range.getMax(),
            errors.getAverage(),
            errors.getMax()));
  }

  /** What the model gives in place of the measured value. */
  double value(Measurement point) {
    double t = point.temperature();
    double p = point.observable().isSaturated() ? vaporPressure(t) : point.pressure();
    return switch (point.observable()) {
      case VAPOR_PRESSURE -> p;
      case VAPORIZATION_ENTHALPY ->
          state(t, p, Root.VAPOR).residualEnthalpy() - state(t, p, Root.LIQUID).residualEnthalpy();
      case LIQUID_CP -> state(t, p, Root.LIQUID).cp();
      case LIQUID_VOLUME -> state(t, p, Root.LIQUID).volume();
      case LIQUID_DENSITY -> 1 / state(t, p, Root.LIQUID).volume();
      case VAPOR_VOLUME, VOLUME -> state(t, p, Root.VAPOR).volume();
      case VAPOR_DENSITY -> 1 / state(t, p, Root.VAPOR).volume();
      case CP -> state(t, p, Root.VAPOR).cp();
      case SPEED_OF_SOUND -> state(t, p, Root.VAPOR).speedOfSound();
    };
  }

  private double vaporPressure(double temperature) {
    if (temperature > compound.tc() * (1 - Measurement.CRITICAL_MARGIN)) {
      return compound.pc();
    }
    double pressure = VaporPressure.of(eos, 0, temperature);
    if (!(pressure > 0)) {
      throw new InvalidInputException(
          "%s: these parameters give no vapor pressure at %s K; check the data's units"
              .formatted(compound.name(), Numbers.brief(temperature)));
    }
    return pressure;
  }

  private PhaseState state(double temperature, double pressure, Root root) {
    return phases.state(temperature, pressure, new double[] {1}, root);
  }
}
