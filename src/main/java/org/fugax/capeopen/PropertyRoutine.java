package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.phase.Property;
import org.fugax.text.UserText;

/** ICapeThermoPropertyRoutine. No calculation here flashes, and one that fails writes nothing. */
public final class PropertyRoutine {
  private static final String KVALUE = "kvalue";
  private static final List<String> TWO_PHASE = List.of(KVALUE, "logKvalue");

  /** In the order of CalcAndGetLnPhi's flags. */
  private static final List<String> LN_PHI =
      List.of(
          "logFugacityCoefficient",
          "logFugacityCoefficient.Dtemperature",
          "logFugacityCoefficient.Dpressure",
          "logFugacityCoefficient.Dmoles");

  /** Thermo 1.0's names, which hosts also send to a 1.1 package. */
  private static final Map<String, String> OLDER_NAMES =
      Map.of(
          "heatcapacity", "heatcapacitycp",
          "energy", "internalenergy",
          "gibbsfreeenergy", "gibbsenergy",
          "helmholtzfreeenergy", "helmholtzenergy",
          "kvalues", KVALUE,
          "logkvalues", "logkvalue");

  private final PropertyPackage thermo;
  private final Set<String> offered = new HashSet<>();

  PropertyRoutine(PropertyPackage thermo) {
    this.thermo = thermo;
    for (String name : thermo.propertyNames()) {
      offered.add(key(name));
    }
  }

  public List<String> singlePhaseNames() {
    return thermo.propertyNames();
  }

  public List<String> twoPhaseNames() {
    return TWO_PHASE;
  }

  public boolean checkSinglePhase(String name, String phase) {
    return offers(name) && PhaseLabel.find(phase).isPresent();
  }

  public boolean checkTwoPhase(String name, List<String> phases) {
    return isTwoPhase(name) && isPair(phases);
  }

  boolean offers(String name) {
    return offered.contains(key(name));
  }

  void singlePhase(ThermoPackage.Context context, List<String> names, String label) {
    PhaseLabel kind = PhaseLabel.require(label);
    List<String> bases = new ArrayList<>();
    for (String name : names) {
      bases.add(property(name).hasBasis() ? Material.MOLE : Material.NO_BASIS);
    }
    Phase phase = phase(context.map(), kind, context.material().stateOf(label));
    List<double[]> results = new ArrayList<>();
    for (String name : names) {
      results.add(context.map().toMaterial(phase.property(key(name))));
    }
    // The caller's spelling goes back to it, since some hosts compare names exactly.
    for (int i = 0; i < names.size(); i++) {
      context.material().setSinglePhase(names.get(i), label, bases.get(i), results.get(i));
    }
  }

  void twoPhase(ThermoPackage.Context context, List<String> names, List<String> labels) {
    for (String name : names) {
      if (!isTwoPhase(name)) {
        throw CapeError.LIMITED_IMPL.because(Names.unknown("two-phase property", name, TWO_PHASE));
      }
    }
    if (!isPair(labels)) {
      throw CapeError.INVALID_ARGUMENT.because(
          "A two-phase property needs two different phases of "
              + String.join(", ", PhaseLabel.ids())
              + ", not "
              + UserText.quote(String.join(", ", labels))
              + ".");
    }
    double[] first = lnPhiOf(context, labels.get(0));
    double[] second = lnPhiOf(context, labels.get(1));
    List<double[]> results = new ArrayList<>();
    for (String name : names) {
      boolean plain = key(name).equals(KVALUE);
      double[] values = new double[first.length];
      for (int i = 0; i < values.length; i++) {
        // The standard's definition: K is phi in the second phase over phi in the first.
        values[i] = plain ? StrictMath.exp(second[i] - first[i]) : second[i] - first[i];
        if (!Double.isFinite(values[i])) {
          throw CapeError.PROPERTY_NOT_AVAILABLE.because(
              "A kvalue is too large for a number at this state. Ask for logKvalue.");
        }
      }
      results.add(context.map().toMaterial(values));
    }
    for (int i = 0; i < names.size(); i++) {
      context.material().setTwoPhase(names.get(i), labels, Material.NO_BASIS, results.get(i));
    }
  }

  double[][] lnPhi(CompoundMap map, String label, Material.State state, int flags) {
    if (flags >>> LN_PHI.size() != 0) {
      throw CapeError.INVALID_ARGUMENT.because(
          "The flags are " + flags + "; they must be a sum of 1, 2, 4 and 8.");
    }
    Phase phase = phase(map, PhaseLabel.require(label), state);
    double[][] results = new double[LN_PHI.size()][0];
    for (int bit = 0; bit < results.length; bit++) {
      if ((flags >> bit & 1) != 0) {
        results[bit] = map.toMaterial(phase.property(LN_PHI.get(bit)));
      }
    }
    return results;
  }

  private static double[] lnPhiOf(ThermoPackage.Context context, String label) {
    return phase(context.map(), PhaseLabel.require(label), context.material().stateOf(label))
        .lnPhi();
  }

  private static Phase phase(CompoundMap map, PhaseLabel label, Material.State state) {
    return map.thermo()
        .phase(
            label.kind(), state.temperature(), state.pressure(), map.toPackage(state.fractions()));
  }

  private Property property(String name) {
    return Property.find(key(name))
        .orElseThrow(
            () ->
                CapeError.LIMITED_IMPL.because(
                    Names.unknown("single-phase property", name, singlePhaseNames())));
  }

  private static boolean isTwoPhase(String name) {
    return TWO_PHASE.stream().anyMatch(key(name)::equalsIgnoreCase);
  }

  private static boolean isPair(List<String> labels) {
    return labels.size() == 2
        && labels.stream().flatMap(label -> PhaseLabel.find(label).stream()).distinct().count()
            == 2;
  }

  /** The name in lower case and in Thermo 1.1's spelling, with any derivative's suffix. */
  private static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int dot = lower.indexOf('.');
    String stem = dot < 0 ? lower : lower.substring(0, dot);
    String newer = OLDER_NAMES.get(stem);
    return newer == null ? lower : newer + lower.substring(stem.length());
  }
}
