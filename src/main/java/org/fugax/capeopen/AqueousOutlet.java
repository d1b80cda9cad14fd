package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.PHASE_FRACTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugax.capeopen.ProcessStream.Given;
import org.fugax.compound.AqueousShare;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.Physics;

/**
 * Whether a flowsheet keeps Liquid2 for its aqueous phase. A material need not pass on what its
 * package says of the phases, and in Thermo 1.0 it cannot, so this goes by the names that flashes
 * give.
 */
final class AqueousOutlet {
  /** K. At 1 atm every aqueous compound is a liquid here. */
  private static final double ROOM_TEMPERATURE = 300;

  private AqueousOutlet() {}

  /** Whether a liquid is called Liquid2, and is aqueous by the compounds that we know. */
  static boolean isNamedFor(String label, List<String> compounds, double[] fractions) {
    if (!isLiquid2(label)) {
      return false;
    }
    List<Compound> known = new ArrayList<>();
    double[] amounts = new double[fractions.length];
    for (int i = 0; i < fractions.length; i++) {
      Optional<Compound> compound = CompoundDatabase.find(compounds.get(i));
      if (compound.isPresent()) {
        amounts[known.size()] = fractions[i];
        known.add(compound.get());
      }
    }
    return new AqueousShare(known).isMostOf(Arrays.copyOf(amounts, known.size()));
  }

  /**
   * Whether such a liquid's main aqueous compound is Liquid2 even alone. If not, the name was only
   * the second of two. The stream is used up.
   */
  static boolean keepsItsNameAlone(
      ProcessStream spare, List<String> compounds, double[] fractions) {
    int main = -1;
    for (int i = 0; i < fractions.length; i++) {
      boolean counts =
          CompoundDatabase.find(compounds.get(i)).filter(AqueousShare::counts).isPresent();
      main = counts && (main < 0 || fractions[i] > fractions[main]) ? i : main;
    }
    double[] pure = new double[fractions.length];
    pure[main] = 1;
    try {
      spare.setOverall(FRACTION, MOLE, pure);
      spare.emptyPhases();
      spare.flash(Physics.REFERENCE_PRESSURE, Given.TEMPERATURE, ROOM_TEMPERATURE);
      return spare.presentPhases().stream()
          .filter(AqueousOutlet::isLiquid2)
          .flatMapToDouble(label -> Arrays.stream(spare.singlePhase(PHASE_FRACTION, label, MOLE)))
          .anyMatch(share -> share > 0.5);
    } catch (CapeException refused) {
      return false; // No package of ours fails at that.
    }
  }

  private static boolean isLiquid2(String label) {
    return label.equalsIgnoreCase(PhaseLabel.LIQUID2.id());
  }
}
