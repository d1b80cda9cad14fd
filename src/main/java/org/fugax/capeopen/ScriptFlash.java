package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.OVERALL;
import static org.fugax.capeopen.Material.PHASE_FRACTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fugax.phase.PureProperty;
import org.fugax.text.UserText;

/** A flashed stream for a script, which has no material object: this one stands in for it. */
public final class ScriptFlash implements Identified {
  private final ThermoPackage10 thermo;
  private final Store store;

  /** Flashes at the two values that a type of Thermo 1.0 names, such as "PH", in its order. */
  public ScriptFlash(
      ThermoPackage live, String type, double first, double second, double[] amounts) {
    store = new Store(live.compounds().ids());
    if (amounts.length != store.componentIds().size()) {
      throw CapeError.INVALID_ARGUMENT.because(
          amounts.length
              + " amounts were given. Give one for each of "
              + UserText.printable(String.join(", ", store.componentIds()))
              + ".");
    }
    if (Double.isNaN(first) || Double.isNaN(second)) {
      throw CapeError.INVALID_ARGUMENT.because("A value of the flash is empty. Give two numbers.");
    }
    List<List<String>> given = ThermoPackage10.specifications(type);
    store.put(given.get(0).get(0), given.get(0).get(2), first);
    store.put(given.get(1).get(0), given.get(1).get(2), second);
    store.put(FRACTION, OVERALL, amounts);
    // A copy, so that a later edit of the package cannot change what this result answers.
    thermo = new ThermoPackage10(new ThermoPackage(live.thermo()));
    new ThermoPackage10(live).calcEquilibrium(store, type, List.of());
    double total = Arrays.stream(amounts).sum();
    store.put(FRACTION, OVERALL, Arrays.stream(amounts).map(amount -> amount / total).toArray());
    for (String label : PhaseLabel.ids()) {
      if (!phases().contains(label)) {
        store.put(PHASE_FRACTION, label, 0);
      }
    }
  }

  @Override
  public String name() {
    return "Flash";
  }

  @Override
  public String description() {
    return "A stream at equilibrium";
  }

  public List<String> phases() {
    return List.copyOf(store.phases);
  }

  public double value(String property, String phase) {
    double[] values = values(property, phase);
    if (values.length != 1) {
      throw CapeError.INVALID_ARGUMENT.because(
          property + " has " + values.length + " values. Ask for it with Values.");
    }
    return values[0];
  }

  /** On the mole basis. */
  public synchronized double[] values(String property, String phase) {
    boolean ofWhole =
        property.equalsIgnoreCase(Material.TEMPERATURE)
            || property.equalsIgnoreCase(Material.PRESSURE);
    String owner = ofWhole ? OVERALL : phase;
    if (!store.values.containsKey(Store.key(property, owner))) {
      if (property.equalsIgnoreCase(FRACTION)) {
        throw absent(PhaseLabel.require(phase).id());
      }
      String calcType =
          PureProperty.find(property).isPresent() ? Material10.PURE : Material10.MIXTURE;
      thermo.calcProp(store, List.of(property), List.of(phase), calcType);
    }
    return store.get(property, owner, "", "").clone();
  }

  private static CapeException absent(String phase) {
    return CapeError.PROPERTY_NOT_AVAILABLE.because(
        "The stream has no " + phase + " phase. Phases lists those that it has.");
  }

  private static final class Store implements Material10 {
    private final List<String> ids;
    private final List<String> phases = new ArrayList<>();
    private final Map<String, double[]> values = new HashMap<>();

    Store(List<String> ids) {
      this.ids = ids;
    }

    static String key(String property, String phase) {
      return OlderNames.key(property) + " " + phase.toLowerCase(Locale.ROOT);
    }

    void put(String property, String phase, double... given) {
      values.put(key(property, phase), given);
    }

    @Override
    public List<String> componentIds() {
      return ids;
    }

    @Override
    public List<String> phaseIds() {
      return phases;
    }

    @Override
    public double[] get(String property, String phase, String calcType, String basis) {
      double[] found = values.get(key(property, phase));
      if (found == null) {
        throw absent(phase);
      }
      return found;
    }

    @Override
    public void set(String property, String phase, String calcType, String basis, double... given) {
      if (property.equals(PHASE_FRACTION)) {
        phases.add(phase);
      }
      put(property, phase, given);
    }
  }
}
