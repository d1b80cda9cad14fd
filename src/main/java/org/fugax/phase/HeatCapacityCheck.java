package org.fugax.phase;

import static org.fugax.eos.Physics.R;

import java.util.ArrayList;
import java.util.List;
import org.fugax.eos.HelmholtzModel;

/**
 * Finds heat capacities that no fluid has. They come from an alpha that is concave or a polynomial
 * that has left its range, and depend on the density too, so no limit can announce them.
 *
 * <p>The warnings hold no number, so that a log which drops repeats says each once.
 */
final class HeatCapacityCheck {
  /** Translation alone gives an ideal gas 2.5 R; the margin is for a rounded constant. */
  private static final double LEAST_IDEAL_GAS_CP = 2.4 * R;

  /** Only a quantum liquid has a Cv below its ideal gas's, and then not by much. */
  private static final double LEAST_RESIDUAL_CV = -R;

  private HeatCapacityCheck() {}

  static List<String> warnings(PhaseState state, double residualCv) {
    HelmholtzModel eos = state.model().eos();
    List<String> found = new ArrayList<>();
    int main = 0;
    for (int i = 0; i < state.size(); i++) {
      if (state.moleFraction(i) > state.moleFraction(main)) {
        main = i;
      }
      if (state.moleFraction(i) > 0
          && state.idealGas().isBelow(i, state.temperature(), LEAST_IDEAL_GAS_CP)) {
        found.add(
            eos.compounds().get(i).name()
                + ": its \"idealGasCp\" is below 5/2 R at this temperature, which is not physical;"
                + " give coefficients that hold here");
      }
    }
    if (residualCv < LEAST_RESIDUAL_CV) {
      found.add(
          eos.compounds().get(main).name()
              + " in "
              + eos.modelId()
              + ": a phase rich in it has a Cv far below the ideal gas's, which is not physical;"
              + " for heat capacities in this state, choose another model or alpha");
    }
    return found;
  }
}
