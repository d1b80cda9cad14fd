package org.fugax.capeopen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.jspecify.annotations.Nullable;

/** One host's instance of a package. Calculations take turns; the lists need no lock. */
public final class ThermoPackage extends CapeObject {
  private static final String TEXT = "package";

  private volatile Contents contents;
  private @Nullable Context context;

  /** Hosts set a material before every flash, nearly always with the compounds of the last. */
  private @Nullable CompoundMap lastMap;

  /** What an edit or a load replaces. */
  private record Contents(PropertyPackage thermo, Compounds compounds, PropertyRoutine properties) {
    Contents(PropertyPackage thermo) {
      this(thermo, new Compounds(thermo), new PropertyRoutine(thermo));
    }
  }

  /** A material, and how its compounds stood when it was set. */
  record Context(Material material, CompoundMap map, HostFaults faults) {
    /** The overall composition, in the package's order. */
    double[] feed() {
      double[] fractions = material.overall(Material.FRACTION, Material.MOLE);
      requireSet(fractions, "overall composition");
      return map.toPackage(fractions);
    }

    Material.State stateOf(String phase) {
      Material.State state = material.stateOf(phase);
      requireSet(new double[] {state.temperature()}, "temperature");
      requireSet(new double[] {state.pressure()}, "pressure");
      requireSet(state.fractions(), "composition of this phase");
      return state;
    }

    /** A host may answer UNDEFINED where another refuses the call. */
    private static void requireSet(double[] values, String what) {
      for (double value : values) {
        if (!Double.isNaN(value)) {
          return;
        }
      }
      throw CapeError.FAILED_INITIALISATION.because(
          "The material has no " + what + ". Set it before the calculation.");
    }
  }

  public ThermoPackage(PropertyPackage thermo) {
    super("property package");
    contents = new Contents(thermo);
  }

  PropertyPackage thermo() {
    return contents.thermo();
  }

  @Override
  String defaultName() {
    return thermo().name();
  }

  /** The model with its warnings and limits, since this is the one text that every host shows. */
  @Override
  String defaultDescription() {
    PropertyPackage thermo = thermo();
    return Stream.concat(thermo.warnings().stream(), thermo.limits().stream())
        .map(text -> " " + text + (text.endsWith(".") ? "" : "."))
        .collect(
            Collectors.joining("", "Fugax package with the model " + thermo.model() + ".", ""));
  }

  public Compounds compounds() {
    return contents.compounds();
  }

  /** The lists and checks, which need no material. */
  public PropertyRoutine properties() {
    return contents.properties();
  }

  /** Gives the package's text to an editor, holding no lock meanwhile. True if it changed. */
  public boolean edit(Function<String, Optional<String>> editor) {
    String before = thermo().toJson();
    Optional<PropertyPackage> edited =
        editor
            .apply(before)
            .map(PropertyPackage::parse)
            .filter(after -> !after.toJson().equals(before));
    if (edited.isPresent()) {
      adopt(edited.get());
      changed();
    }
    return edited.isPresent();
  }

  @Override
  void store(Map<String, String> fields) {
    fields.put(TEXT, checkedText(thermo()));
  }

  /** Read back once, since a package at the file's limits may pass them when it is resolved. */
  static String checkedText(PropertyPackage thermo) {
    String json = thermo.toJson();
    PropertyPackage.parse(json);
    return json;
  }

  @Override
  void restore(SavedState saved) {
    adopt(PropertyPackage.parse(saved.require(TEXT)));
  }

  /** The material stays set if the new package has all its compounds. */
  private void adopt(PropertyPackage thermo) {
    inTurn(
        () -> {
          contents = new Contents(thermo);
          lastMap = null;
          Context previous = context;
          if (previous != null) {
            try {
              context =
                  new Context(previous.material(), mapOf(previous.map().ids()), previous.faults());
            } catch (CapeException compoundGone) {
              unsetMaterial();
            }
          }
        });
  }

  /** Takes charge of the material. After a failure none is set, so no result goes to the last. */
  public void setMaterial(Material material) {
    inTurn(
        () -> {
          unsetMaterial();
          Context next;
          try {
            next = contextOf(material);
          } catch (RuntimeException failure) {
            material.release();
            throw failure;
          }
          replaceContext(next);
        });
  }

  Context contextOf(Material material) {
    return getInTurn(
        () ->
            new Context(
                material, mapOf(material.compoundIds()), new HostFaults(material, diagnostics())));
  }

  private CompoundMap mapOf(List<String> ids) {
    CompoundMap map = lastMap;
    if (map == null || !map.ids().equals(ids)) {
      map = new CompoundMap(ids, thermo());
      lastMap = map;
      diagnostics().warn(thermo().warnings());
    }
    return map;
  }

  @Override
  public void terminate() {
    unsetMaterial();
  }

  public boolean hasMaterial() {
    return getInTurn(() -> context != null);
  }

  public void unsetMaterial() {
    inTurn(() -> replaceContext(null));
  }

  private void replaceContext(@Nullable Context next) {
    Context previous = context;
    context = next;
    if (previous != null) {
      previous.material().release();
    }
  }

  public void calcEquilibrium(List<String> first, List<String> second, String solutionType) {
    inTurn(
        () -> {
          EquilibriumRequest request = EquilibriumRequest.of(first, second, solutionType);
          EquilibriumRoutine.calculate(context(), request, diagnostics());
        });
  }

  public boolean checkEquilibriumSpec(
      List<String> first, List<String> second, String solutionType) {
    EquilibriumRequest.requireDefined(first);
    EquilibriumRequest.requireDefined(second);
    try {
      return EquilibriumRequest.of(first, second, solutionType).suits(properties());
    } catch (CapeException unsupported) {
      return false;
    }
  }

  public void calcSinglePhaseProp(List<String> names, String phase) {
    inTurn(() -> properties().singlePhase(context(), names, phase));
  }

  public void calcTwoPhaseProp(List<String> names, List<String> phases) {
    inTurn(() -> properties().twoPhase(context(), names, phases));
  }

  /**
   * Ln phi and its T, P and mole-number derivatives; empty where the flags 1, 2, 4, 8 do not ask.
   */
  public double[][] calcAndGetLnPhi(
      String phase, double temperature, double pressure, double[] fractions, int flags) {
    return getInTurn(
        () ->
            properties()
                .lnPhi(
                    context().map(),
                    phase,
                    new Material.State(temperature, pressure, fractions),
                    flags));
  }

  private Context context() {
    if (context == null) {
      throw CapeError.BAD_INV_ORDER.because(
          "The package has no material. Call SetMaterial before a calculation.");
    }
    return context;
  }
}
