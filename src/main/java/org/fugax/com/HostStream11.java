package org.fugax.com;

import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.Material.OVERALL;

import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.capeopen.Material;
import org.fugax.com.HostObject.Method;

/** A Thermo 1.1 material, which passes calculations on to the flowsheet's package. */
final class HostStream11 extends HostStream {
  private static final Method CREATE = Method.of(ComInterface.MATERIAL, "CreateMaterial");
  private static final Method COPY = Method.of(ComInterface.MATERIAL, "CopyFromMaterial");
  private static final Method PHASES = Method.of(ComInterface.PHASES, "GetPhaseList");
  private static final Method PROPERTY =
      Method.of(ComInterface.PROPERTY_ROUTINE, "CalcSinglePhaseProp");
  private static final Method FLASH =
      Method.of(ComInterface.EQUILIBRIUM_ROUTINE, "CalcEquilibrium");
  private static final Method SET_MATERIAL =
      Method.of(ComInterface.MATERIAL_CONTEXT, "SetMaterial");

  /** What the next unit reads from a stream. DWSIM divides the viscosity by the density. */
  private static final List<String> USUAL =
      List.of(
          "density",
          "entropy",
          "compressibilityFactor",
          "heatCapacityCp",
          "heatCapacityCv",
          "viscosity",
          "thermalConductivity");

  private final HostMaterial material;

  HostStream11(HostObject object) {
    super(object);
    material = new HostMaterial(object.pointer());
  }

  @Override
  public List<String> compoundIds() {
    return material.compoundIds();
  }

  @Override
  public List<String> presentPhases() {
    return material.presentPhases();
  }

  @Override
  public Aggregation aggregation(String phase) {
    return possiblePhases().entrySet().stream()
        .filter(known -> known.getKey().equalsIgnoreCase(phase))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Aggregation.of(phase));
  }

  private Map<String, Aggregation> possiblePhases() {
    Map<String, Aggregation> phases = new LinkedHashMap<>();
    try (Scratch scratch = new Scratch()) {
      Pointer labelList = scratch.variant();
      Pointer stateList = scratch.variant();
      as(
          ComInterface.PHASES,
          host -> host.demand(PHASES, "", labelList, stateList, scratch.variant()));
      List<String> labels = VariantReader.of(labelList).strings();
      List<String> states = VariantReader.of(stateList).strings();
      for (int k = 0; k < labels.size(); k++) {
        phases.put(
            labels.get(k), Aggregation.of(k < states.size() ? states.get(k) : labels.get(k)));
      }
    }
    return phases;
  }

  @Override
  public double[] overall(String property, String basis) {
    return material.overall(property, basis);
  }

  @Override
  public double[] singlePhase(String property, String phase, String basis) {
    return material.singlePhase(property, phase, basis);
  }

  @Override
  public OptionalDouble ownCondition(String property, String phase) {
    try {
      double[] values = material.singlePhase(property, phase, NO_BASIS);
      return values.length == 1 && values[0] > 0
          ? OptionalDouble.of(values[0])
          : OptionalDouble.empty();
    } catch (CapeException notKept) {
      return OptionalDouble.empty();
    }
  }

  @Override
  void setPhaseFraction(String phase, double value) {
    material.setSinglePhase(Material.PHASE_FRACTION, phase, MOLE, value);
  }

  @Override
  public void setOverall(String property, String basis, double... values) {
    material.setOverall(property, basis, values);
  }

  @Override
  public void calculate(String property, String phase) {
    becomeCurrent();
    forward(property, phase);
  }

  /**
   * Such a host may take a flashed product as done, and ask its package about another stream. Or it
   * flashes the product again, at its enthalpy if it is one compound.
   */
  @Override
  public void complete(List<String> phases, double enthalpy) {
    if (becomeCurrent()) {
      for (String phase : phases) {
        USUAL.forEach(property -> ifAllowed(() -> forward(property, phase)));
      }
      ifAllowed(() -> material.setOverall(ENTHALPY, MOLE, enthalpy));
    }
  }

  /**
   * A material that has a SetMaterial may pass a calculation on without calling the package's,
   * which then works on the last stream that it was given. False if it has none.
   */
  private boolean becomeCurrent() {
    Pointer itself = material.host().pointer();
    Optional<HostObject> context = HostObject.query(itself, ComInterface.MATERIAL_CONTEXT);
    if (context.isEmpty()) {
      return false;
    }
    try {
      return context.get().call(SET_MATERIAL, itself) >= 0;
    } finally {
      context.get().release();
    }
  }

  private void forward(String property, String phase) {
    try (Scratch scratch = new Scratch()) {
      Pointer names = scratch.strings(List.of(property));
      as(
          ComInterface.PROPERTY_ROUTINE,
          host -> host.demand(PROPERTY, property, names, scratch.string(phase)));
    }
  }

  @Override
  public void flash(double pressure, Given given, double value) {
    Map<String, Aggregation> phases = possiblePhases();
    material.setPhases(List.copyOf(phases.keySet()), CapeCode.CAPE_UNKNOWNPHASESTATUS);
    material.setOverall(Material.PRESSURE, NO_BASIS, pressure);
    List<String> atPressure = List.of(Material.PRESSURE, NO_BASIS, OVERALL);
    switch (given) {
      case TEMPERATURE -> {
        material.setOverall(Material.TEMPERATURE, NO_BASIS, value);
        flash(List.of(Material.TEMPERATURE, NO_BASIS, OVERALL), atPressure);
      }
      case ENTHALPY -> {
        material.setOverall(ENTHALPY, MOLE, value);
        flash(atPressure, List.of(ENTHALPY, NO_BASIS, OVERALL));
      }
      case VAPOR_FRACTION -> {
        String vapor =
            phases.keySet().stream()
                .filter(label -> phases.get(label) == Aggregation.VAPOR)
                .findFirst()
                .orElseThrow(
                    () ->
                        CapeError.SOLVING.because(
                            "The flowsheet has no vapor phase. Specify the temperature or the duty."));
        setPhaseFraction(vapor, value);
        flash(atPressure, List.of(Material.PHASE_FRACTION, "Mole", vapor));
      }
    }
  }

  private void flash(List<String> first, List<String> second) {
    becomeCurrent();
    try (Scratch scratch = new Scratch()) {
      String subject = first.get(0) + ", " + second.get(0);
      as(
          ComInterface.EQUILIBRIUM_ROUTINE,
          host ->
              host.demand(
                  FLASH,
                  subject,
                  scratch.strings(first),
                  scratch.strings(second),
                  scratch.string("Unspecified")));
    }
  }

  @Override
  public HostStream11 copy() {
    HostStream11 copy =
        new HostStream11(material.host().demandObject(CREATE, ComInterface.MATERIAL));
    try (Scratch scratch = new Scratch()) {
      Pointer source = scratch.cell();
      source.setPointer(0, material.host().pointer());
      copy.material.host().demand(COPY, "", source);
      return copy;
    } catch (RuntimeException failure) {
      copy.release();
      throw failure;
    }
  }

  private void as(ComInterface type, Consumer<HostObject> use) {
    HostObject host = HostObject.require(material.host().pointer(), type, HostMaterial.ADVICE);
    try {
      use.accept(host);
    } finally {
      host.release();
    }
  }

  @Override
  public void release() {
    material.release();
    super.release();
  }
}
