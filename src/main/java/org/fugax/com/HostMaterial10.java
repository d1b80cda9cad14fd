package org.fugax.com;

import static org.fugax.com.ComInterface.MATERIAL_10;

import com.sun.jna.Pointer;
import java.util.List;
import org.fugax.capeopen.Material10;
import org.fugax.com.HostObject.Method;

/** The host's ICapeThermoMaterialObject. Every call is for all its compounds. */
final class HostMaterial10 implements Material10, AutoCloseable {
  private static final Method COMPONENT_IDS = Method.of(MATERIAL_10, "ComponentIds");
  private static final Method PHASE_IDS = Method.of(MATERIAL_10, "PhaseIds");
  private static final Method GET = Method.of(MATERIAL_10, "GetProp");
  private static final Method SET = Method.of(MATERIAL_10, "SetProp");

  final HostObject host;
  private final HostMemory memory;

  HostMaterial10(Pointer object) {
    this(object, new HostMemory());
  }

  HostMaterial10(Pointer object, HostMemory memory) {
    this.memory = memory;
    host = HostObject.require(object, MATERIAL_10, "Pass a Thermo 1.0 material object.");
  }

  @Override
  public List<String> componentIds() {
    return names(COMPONENT_IDS);
  }

  @Override
  public List<String> phaseIds() {
    return names(PHASE_IDS);
  }

  @Override
  public boolean forwardsCalls() {
    return HostObject.offers(host.pointer(), ComInterface.MATERIAL_CONTEXT);
  }

  private List<String> names(Method getter) {
    try (Scratch scratch = new Scratch()) {
      Pointer names = scratch.variant();
      host.demand(getter, "", names);
      return VariantReader.of(names).strings();
    }
  }

  @Override
  public double[] get(String property, String phase, String calcType, String basis) {
    try (Scratch scratch = new Scratch()) {
      Pointer values = scratch.variant();
      call(GET, scratch, property, phase, calcType, basis, values);
      return VariantReader.of(values).numbers();
    }
  }

  @Override
  public void set(String property, String phase, String calcType, String basis, double... values) {
    try (Scratch scratch = new Scratch()) {
      Pointer numbers = scratch.numbers(values);
      // A host may take a property of the mixture, and refuse it of each compound.
      String result = calcType.equals(PURE) ? property + " " + PURE : property;
      memory.write(
          host, result, phase, () -> call(SET, scratch, property, phase, calcType, basis, numbers));
    }
  }

  private void call(
      Method method,
      Scratch scratch,
      String property,
      String phase,
      String calcType,
      String basis,
      Pointer values) {
    host.demand(
        method,
        property,
        scratch.string(property),
        scratch.string(phase),
        scratch.variant(),
        scratch.string(calcType),
        scratch.string(basis),
        values);
  }

  @Override
  public void close() {
    host.release();
  }
}
