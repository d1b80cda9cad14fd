package org.fugax.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.error.ConvergenceException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.FlashEngine;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.api.Slope;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;

/** A boiling binary liquid, in K and Pa; x and y are mole fractions of the first compound. */
public record BubblePoint(double temperature, double pressure, double x, OptionalDouble y) {

  /** Finds them with the flash that users get, so a liquid that splits boils as two. */
  public static final class Finder {
    private final FlashEngine engine;

    /** Takes the equation of two compounds. */
    public Finder(EquationOfState binary) {
      engine = new FlashEngine(new PhaseModel(binary), 3);
    }

    /** Empty where the model has none. */
    public Optional<BubblePoint> atTemperature(double temperature, double x) {
      return at(Quantity.TEMPERATURE, temperature, x);
    }

    public Optional<BubblePoint> atPressure(double pressure, double x) {
      return at(Quantity.PRESSURE, pressure, x);
    }

    private Optional<BubblePoint> at(Quantity given, double value, double x) {
      try {
        Request boiling = Request.of(given, value, Quantity.VAPOR_FRACTION, 0);
        // A split that opens on compression is no boiling, whereas hydrogen may boil off on
        // cooling.
        boiling = given == Quantity.TEMPERATURE ? boiling.with(Slope.NORMAL) : boiling;
        PhaseState vapor = engine.flash(boiling, new double[] {x, 1 - x}).parts().get(0).state();
        OptionalDouble y = OptionalDouble.of(vapor.moleFraction(0));
        return Optional.of(new BubblePoint(vapor.temperature(), vapor.pressure(), x, y));
      } catch (NoSolutionException | ConvergenceException none) {
        return Optional.empty();
      }
    }
  }

  public boolean isMixture() {
    return x > 0 && x < 1;
  }
}
