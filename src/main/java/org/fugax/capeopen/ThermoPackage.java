package org.fugax.capeopen;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.jspecify.annotations.Nullable;

/**
 * One host's instance of a package. Its only state is the material, and its monitor is the
 * re-entrant lock that keeps each calculation together.
 */
public final class ThermoPackage {
  private final PropertyPackage thermo;
  private final Compounds compounds;
  private final PropertyRoutine properties;
  private @Nullable Context context;

  /** Hosts set a material before every flash, nearly always with the compounds of the last. */
  private @Nullable CompoundMap lastMap;

  /** A material, and how its compounds stood when it was set. */
  record Context(Material material, CompoundMap map) {}

  public ThermoPackage(PropertyPackage thermo) {
    this.thermo = thermo;
    this.compounds = new Compounds(thermo);
    this.properties = new PropertyRoutine(thermo);
  }

  public String name() {
    return thermo.name();
  }

  /** The model with its warnings and limits, since this is the one text that every host shows. */
  public String description() {
    return Stream.concat(thermo.warnings().stream(), thermo.limits().stream())
        .map(text -> " " + text + (text.endsWith(".") ? "" : "."))
        .collect(
            Collectors.joining("", "Fugax package with the model " + thermo.model() + ".", ""));
  }

  public Compounds compounds() {
    return compounds;
  }

  /** The lists and checks, which need no material. */
  public PropertyRoutine properties() {
    return properties;
  }

  /** Takes charge of the material. After a failure none is set, so no result goes to the last. */
  public synchronized void setMaterial(Material material) {
    unsetMaterial();
    CompoundMap map = lastMap;
    try {
      List<String> ids = material.compoundIds();
      if (map == null || !map.ids().equals(ids)) {
        map = new CompoundMap(ids, thermo);
        lastMap = map;
      }
    } catch (RuntimeException failure) {
      material.release();
      throw failure;
    }
    replaceContext(new Context(material, map));
  }

  public synchronized void unsetMaterial() {
    replaceContext(null);
  }

  private void replaceContext(@Nullable Context next) {
    Context previous = context;
    context = next;
    if (previous != null) {
      previous.material().release();
    }
  }

  public synchronized void calcEquilibrium(
      List<String> first, List<String> second, String solutionType) {
    EquilibriumRequest request = EquilibriumRequest.of(first, second, solutionType);
    EquilibriumRoutine.calculate(context(), request);
  }

  public boolean checkEquilibriumSpec(
      List<String> first, List<String> second, String solutionType) {
    try {
      return EquilibriumRequest.of(first, second, solutionType).suits(properties);
    } catch (CapeException unsupported) {
      return false;
    }
  }

  public synchronized void calcSinglePhaseProp(List<String> names, String phase) {
    properties.singlePhase(context(), names, phase);
  }

  public synchronized void calcTwoPhaseProp(List<String> names, List<String> phases) {
    properties.twoPhase(context(), names, phases);
  }

  /**
   * Ln phi and its T, P and mole-number derivatives; empty where the flags 1, 2, 4, 8 do not ask.
   */
  public synchronized double[][] calcAndGetLnPhi(
      String phase, double temperature, double pressure, double[] fractions, int flags) {
    return properties.lnPhi(
        context().map(), phase, new Material.State(temperature, pressure, fractions), flags);
  }

  private Context context() {
    if (context == null) {
      throw CapeError.BAD_INV_ORDER.because(
          "The package has no material. Call SetMaterial before a calculation.");
    }
    return context;
  }
}
