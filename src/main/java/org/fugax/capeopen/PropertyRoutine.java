package org.fugax.capeopen;

import static org.fugax.capeopen.OlderNames.key;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.phase.Property;
import org.fugax.phase.TwoPhaseProperty;
import org.fugax.text.UserText;

/** ICapeThermoPropertyRoutine. No calculation here flashes, and one that fails writes nothing. */
public final class PropertyRoutine {
  /** In the order of CalcAndGetLnPhi's flags. */
  private static final List<String> LN_PHI =
      List.of(
          "logFugacityCoefficient",
          "logFugacityCoefficient.Dtemperature",
          "logFugacityCoefficient.Dpressure",
          "logFugacityCoefficient.Dmoles");

  private final List<String> singlePhaseNames;
  private final Set<String> offered = new HashSet<>();

  PropertyRoutine(PropertyPackage thermo) {
    singlePhaseNames = thermo.propertyNames();
    for (String name : singlePhaseNames) {
      offered.add(key(name));
    }
  }

  public List<String> singlePhaseNames() {
    return singlePhaseNames;
  }

  public List<String> twoPhaseNames() {
    return TwoPhaseProperty.names();
  }

  public boolean checkSinglePhase(String name, String phase) {
    return offers(name) && PhaseLabel.find(phase).isPresent();
  }

  public boolean checkTwoPhase(String name, List<String> phases) {
    return isTwoPhase(name) && !PhaseLabel.pair(phases).isEmpty();
  }

  boolean offers(String name) {
    return offered.contains(key(name));
  }

  void singlePhase(ThermoPackage.Context context, List<String> names, String label) {
    PhaseLabel kind = PhaseLabel.require(label);
    List<String> bases = new ArrayList<>();
    for (String name : Names.atLeastOne(names)) {
      bases.add(basis(property(name)));
    }
    names.forEach(name -> context.material().requireRoomFor(name, label));
    Material.State state = context.stateOf(label);
    context.faults().propertiesAsked(names, label, state);
    Phase phase = phase(context.map(), kind, state);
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
    List<TwoPhaseProperty> properties = new ArrayList<>();
    for (String name : Names.atLeastOne(names)) {
      properties.add(
          TwoPhaseProperty.find(key(name))
              .orElseThrow(
                  () ->
                      CapeError.LIMITED_IMPL.because(
                          Names.unknown("two-phase property", name, twoPhaseNames()))));
    }
    List<String> pair = PhaseLabel.pair(labels);
    if (pair.isEmpty()) {
      throw CapeError.INVALID_ARGUMENT.because(
          "A two-phase property needs two different phases of "
              + String.join(", ", PhaseLabel.ids())
              + ", not "
              + UserText.quote(String.join(", ", labels))
              + ".");
    }
    names.forEach(name -> context.material().requireRoomFor(name, labels.get(labels.size() - 1)));
    CompoundMap map = context.map();
    Phase first = phase(map, PhaseLabel.require(pair.get(0)), context.stateOf(pair.get(0)));
    Phase second = phase(map, PhaseLabel.require(pair.get(1)), context.stateOf(pair.get(1)));
    List<double[]> results =
        properties.stream().map(each -> twoPhaseValues(each, map, first, second)).toList();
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
        results[bit] = map.toMaterial(bit == 0 ? phase.lnPhi() : phase.property(LN_PHI.get(bit)));
      }
    }
    return results;
  }

  private static double[] twoPhaseValues(
      TwoPhaseProperty property, CompoundMap map, Phase first, Phase second) {
    if (property.isRatio()) {
      // Mapped first, since the K of a compound that the material lacks may overflow.
      return property.ratios(
          name -> map.toMaterial(first.property(name)),
          name -> map.toMaterial(second.property(name)));
    }
    double[] values = first.property(property.id(), second);
    if (!property.isByComposition()) {
      return values;
    }
    int half = values.length / 2;
    return IntStream.of(0, half)
        .mapToObj(from -> map.toMaterial(Arrays.copyOfRange(values, from, from + half)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static Phase phase(CompoundMap map, PhaseLabel label, Material.State state) {
    return map.thermo()
        .phase(
            label.kind(),
            state.temperature(),
            state.pressure(),
            map.trialToPackage(state.fractions()));
  }

  Property property(String name) {
    return Property.find(key(name))
        .orElseThrow(
            () ->
                CapeError.LIMITED_IMPL.because(
                    Names.unknown("single-phase property", name, singlePhaseNames())));
  }

  static String basis(Property property) {
    return property.hasBasis() ? Material.MOLE : Material.NO_BASIS;
  }

  static boolean isTwoPhase(String name) {
    return TwoPhaseProperty.find(key(name)).isPresent();
  }
}
