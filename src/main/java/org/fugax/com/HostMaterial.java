package org.fugax.com;

import static org.fugax.com.ComInterface.MATERIAL;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.capeopen.Material;
import org.fugax.com.HostObject.Method;
import org.jspecify.annotations.Nullable;

/** The host's ICapeThermoMaterial. It is used under its package's lock. */
final class HostMaterial implements Material {
  static final String ADVICE = "Pass a Thermo 1.1 material object.";

  private static final Method COMPOUND_LIST = Method.of(ComInterface.COMPOUNDS, "GetCompoundList");
  private static final Method GET_PHASES = Method.of(MATERIAL, "GetPresentPhases");
  private static final Method GET_OVERALL = Method.of(MATERIAL, "GetOverallProp");
  private static final Method GET_SINGLE = Method.of(MATERIAL, "GetSinglePhaseProp");
  private static final Method GET_STATE = Method.of(MATERIAL, "GetTPFraction");
  private static final Method SET_PHASES = Method.of(MATERIAL, "SetPresentPhases");
  private static final Method SET_OVERALL = Method.of(MATERIAL, "SetOverallProp");
  private static final Method SET_SINGLE = Method.of(MATERIAL, "SetSinglePhaseProp");
  private static final Method SET_TWO = Method.of(MATERIAL, "SetTwoPhaseProp");

  private final HostMemory memory;
  private @Nullable HostObject host;
  private double[] molarMasses = {};
  private @Nullable Boolean forwardsCalls;

  HostMaterial(Pointer object) {
    this(object, new HostMemory());
  }

  HostMaterial(Pointer object, HostMemory memory) {
    this.memory = memory;
    host = HostObject.require(object, MATERIAL, ADVICE);
    memory.hold(host);
  }

  @Override
  public List<String> compoundIds() {
    HostObject compounds = HostObject.require(host().pointer(), ComInterface.COMPOUNDS, ADVICE);
    try (Scratch scratch = new Scratch()) {
      Pointer[] lists = new Pointer[6];
      Arrays.setAll(lists, i -> scratch.variant());
      compounds.demand(COMPOUND_LIST, "", lists);
      molarMasses = numbersIfAny(lists[4]);
      return VariantReader.of(lists[0]).strings();
    } finally {
      compounds.release();
    }
  }

  private static double[] numbersIfAny(Pointer variant) {
    try {
      return VariantReader.of(variant).numbers();
    } catch (CapeException noNumbers) {
      return new double[0];
    }
  }

  @Override
  public double[] molarMasses() {
    return molarMasses.clone();
  }

  @Override
  public boolean forwardsCalls() {
    if (forwardsCalls == null) {
      forwardsCalls = HostObject.offers(host().pointer(), ComInterface.MATERIAL_CONTEXT);
    }
    return forwardsCalls;
  }

  @Override
  public void requireRoomFor(String property, String phase) {
    memory.results.check(host().address(), property, phase);
  }

  @Override
  public List<String> presentPhases() {
    try (Scratch scratch = new Scratch()) {
      Pointer labels = scratch.variant();
      call(GET_PHASES, "", labels, scratch.variant());
      return VariantReader.of(labels).strings();
    }
  }

  @Override
  public double[] overall(String property, String basis) {
    return memory.readOverall(host(), property, basis, () -> getOverall(property, basis));
  }

  private double[] getOverall(String property, String basis) {
    try (Scratch scratch = new Scratch()) {
      Pointer values = scratch.variant();
      call(GET_OVERALL, property, scratch.string(property), scratch.string(basis), values);
      return VariantReader.of(values).numbers();
    }
  }

  @Override
  public double[] singlePhase(String property, String phase, String basis) {
    try (Scratch scratch = new Scratch()) {
      Pointer values = scratch.variant();
      Pointer name = scratch.string(property);
      call(GET_SINGLE, property, name, scratch.string(phase), scratch.string(basis), values);
      return VariantReader.of(values).numbers();
    }
  }

  @Override
  public State stateOf(String phase) {
    try (Scratch scratch = new Scratch()) {
      Pointer temperature = scratch.cell();
      Pointer pressure = scratch.cell();
      Pointer fractions = scratch.variant();
      call(GET_STATE, phase, scratch.string(phase), temperature, pressure, fractions);
      return new State(
          temperature.getDouble(0), pressure.getDouble(0), VariantReader.of(fractions).numbers());
    }
  }

  @Override
  public void setPresentPhases(List<String> phases) {
    setPhases(phases, CapeCode.CAPE_ATEQUILIBRIUM);
  }

  void setPhases(List<String> phases, int state) {
    memory.results.doubtPhases();
    try (Scratch scratch = new Scratch()) {
      Pointer status = scratch.integers(Collections.nCopies(phases.size(), state));
      call(SET_PHASES, "", scratch.strings(phases), status);
    }
  }

  @Override
  public void setOverall(String property, String basis, double... values) {
    try (Scratch scratch = new Scratch()) {
      Pointer name = scratch.string(property);
      call(SET_OVERALL, property, name, scratch.string(basis), scratch.numbers(values));
    }
  }

  @Override
  public void setSinglePhase(String property, String phase, String basis, double... values) {
    try (Scratch scratch = new Scratch()) {
      Pointer name = scratch.string(property);
      Pointer label = scratch.string(phase);
      Pointer numbers = scratch.numbers(values);
      memory.write(
          host(),
          property,
          phase,
          () -> call(SET_SINGLE, property, name, label, scratch.string(basis), numbers));
    }
  }

  @Override
  public void setTwoPhase(String property, List<String> phases, String basis, double... values) {
    try (Scratch scratch = new Scratch()) {
      Pointer name = scratch.string(property);
      Pointer labels = scratch.strings(phases);
      Pointer numbers = scratch.numbers(values);
      memory.write(
          host(),
          property,
          phases.get(phases.size() - 1),
          () -> call(SET_TWO, property, name, labels, scratch.string(basis), numbers));
    }
  }

  @Override
  public void release() {
    HostObject held = host();
    host = null;
    held.release();
  }

  HostObject host() {
    if (host == null) {
      throw CapeError.BAD_INV_ORDER.because(
          "The host took the material away during a calculation. Call SetMaterial and try again.");
    }
    return host;
  }

  private void call(Method method, String subject, @Nullable Pointer... arguments) {
    host().demand(method, subject, arguments);
  }
}
