package org.fugax.capi;

import java.util.Arrays;
import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.definition.PackageDefinition;
import org.fugax.eos.Root;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.Axis;
import org.fugax.flash.FlashEngine;
import org.fugax.phase.Amounts;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;

/** What a fugax_package points to. */
final class OpenPackage {
  final List<Compound> compounds;
  final FlashEngine engine;
  final int size;
  private final PhaseModel phases;

  OpenPackage(PackageDefinition definition) {
    compounds = definition.eos().compounds();
    size = compounds.size();
    phases = new PhaseModel(definition.eos());
    engine = new FlashEngine(phases, definition.maxPhases(), definition.aqueousPhase());
  }

  /** From the amounts that start at an index. */
  double[] fractions(double[] numbers, int from) {
    return Amounts.fractions(Arrays.copyOfRange(numbers, from, from + size), compounds);
  }

  PhaseState phase(Root root, double temperature, double pressure, double[] x) {
    Axis.checkState(temperature, pressure);
    return phases.state(temperature, pressure, x, root);
  }

  static Root root(int phase) {
    if (phase < 0 || phase > 2) {
      throw new InvalidInputException(
          "%s is not a phase; give FUGAX_VAPOR, FUGAX_LIQUID or FUGAX_LIQUID2".formatted(phase));
    }
    return phase == 0 ? Root.VAPOR : Root.LIQUID;
  }
}
