package org.fugax.com;

import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.Material.OVERALL;
import static org.fugax.com.ComInterface.MATERIAL_10;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.Material;
import org.fugax.capeopen.Material10;
import org.fugax.com.HostObject.Method;

/** A Thermo 1.0 material, which passes calculations on to the flowsheet's package. */
final class HostStream10 extends HostStream {
  private static final Method DUPLICATE = Method.of(MATERIAL_10, "Duplicate");
  private static final Method PROPERTY = Method.of(MATERIAL_10, "CalcProp");
  private static final Method FLASH = Method.of(MATERIAL_10, "CalcEquilibrium");

  /** What hosts list among the phases, but is several. */
  private static final String NO_SINGLE_PHASE = "overall|(vapor|liquid|solid){2,}";

  private final HostMaterial10 material;
  private boolean released;

  HostStream10(HostObject object) {
    super(object);
    material = new HostMaterial10(object.pointer());
  }

  private HostMaterial10 material() {
    if (released) {
      throw CapeError.BAD_INV_ORDER.because("The host took the stream away during a calculation.");
    }
    return material;
  }

  @Override
  public List<String> compoundIds() {
    return material().componentIds();
  }

  @Override
  public List<String> presentPhases() {
    return material().phaseIds().stream()
        .filter(id -> !id.toLowerCase(Locale.ROOT).matches(NO_SINGLE_PHASE))
        .toList();
  }

  @Override
  public Aggregation aggregation(String phase) {
    return Aggregation.of(phase);
  }

  @Override
  public double[] overall(String property, String basis) {
    return singlePhase(property, OVERALL, basis);
  }

  @Override
  public double[] singlePhase(String property, String phase, String basis) {
    return material().get(property, phase, Material10.calcTypeOf(property), basis);
  }

  @Override
  public OptionalDouble ownCondition(String property, String phase) {
    return OptionalDouble.empty();
  }

  @Override
  void setPhaseFraction(String phase, double value) {
    material().set(Material.PHASE_FRACTION, phase, "", MOLE, value);
  }

  /** A 1.0 package is given its material in each call, so the host gets what it asks for. */
  @Override
  public void complete(List<String> phases, double enthalpy) {}

  @Override
  public void setOverall(String property, String basis, double... values) {
    material().set(property, OVERALL, Material10.calcTypeOf(property), basis, values);
  }

  @Override
  public void calculate(String property, String phase) {
    try (Scratch scratch = new Scratch()) {
      material()
          .host
          .demand(
              PROPERTY,
              property,
              scratch.strings(List.of(property)),
              scratch.strings(List.of(phase)),
              scratch.string(Material10.MIXTURE));
    }
  }

  @Override
  public void flash(double pressure, Given given, double value) {
    setOverall(Material.PRESSURE, NO_BASIS, pressure);
    String type =
        switch (given) {
          case TEMPERATURE -> {
            setOverall(Material.TEMPERATURE, NO_BASIS, value);
            yield "TP";
          }
          case ENTHALPY -> {
            setOverall(ENTHALPY, MOLE, value);
            yield "PH";
          }
          case VAPOR_FRACTION -> {
            setPhaseFraction("Vapor", value);
            yield "PVF";
          }
        };
    try (Scratch scratch = new Scratch()) {
      material().host.demand(FLASH, type, scratch.string(type), scratch.variant());
    }
  }

  @Override
  public HostStream10 copy() {
    return new HostStream10(material().host.demandObject(DUPLICATE, MATERIAL_10));
  }

  @Override
  public void release() {
    released = true;
    material.close();
    super.release();
  }
}
