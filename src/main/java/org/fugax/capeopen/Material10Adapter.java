package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;

/**
 * A 1.0 material as the core's 1.1 routines see it. It holds their results back until {@link
 * #commit}, so that a call which fails halfway writes nothing.
 */
final class Material10Adapter implements Material {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Write(
      String property, String phase, String calcType, String basis, double[] values) {}

  private final Material10 host;
  private final List<Write> pending = new ArrayList<>();
  private List<String> found = List.of();

  Material10Adapter(Material10 host) {
    this.host = host;
  }

  @Override
  public List<String> compoundIds() {
    return host.componentIds();
  }

  @Override
  public boolean forwardsCalls() {
    return host.forwardsCalls();
  }

  /** None before a flash, since 1.0 cannot forbid a phase; afterwards those that it found. */
  @Override
  public List<String> presentPhases() {
    return found;
  }

  @Override
  public double[] overall(String property, String basis) {
    return singlePhase(property, OVERALL, basis);
  }

  @Override
  public double[] singlePhase(String property, String phase, String basis) {
    for (Write write : pending) {
      if (write.property().equals(property) && write.phase().equals(phase)) {
        return write.values();
      }
    }
    return host.get(property, phase, Material10.calcTypeOf(property), basis);
  }

  double scalar(String property, String phase, String basis) {
    double[] values = singlePhase(property, phase, basis);
    if (values.length != 1) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The material has no single value of " + property + ". Set it before the calculation.");
    }
    return values[0];
  }

  @Override
  public State stateOf(String phase) {
    return new State(
        scalar(TEMPERATURE, OVERALL, NO_BASIS),
        scalar(PRESSURE, OVERALL, NO_BASIS),
        singlePhase(FRACTION, phase, MOLE));
  }

  @Override
  public void setPresentPhases(List<String> phases) {
    found = phases;
  }

  @Override
  public void setOverall(String property, String basis, double... values) {
    write(property, OVERALL, Material10.calcTypeOf(property), basis, values);
  }

  /** In 1.0 the temperature and pressure belong to the whole. */
  @Override
  public void setSinglePhase(String property, String phase, String basis, double... values) {
    if (!property.equals(TEMPERATURE) && !property.equals(PRESSURE)) {
      write(property, phase, Material10.calcTypeOf(property), basis, values);
    }
  }

  @Override
  public void setTwoPhase(String property, List<String> phases, String basis, double... values) {
    write(property, String.join("", phases), Material10.MIXTURE, basis, values);
  }

  void write(String property, String phase, String calcType, String basis, double... values) {
    pending.add(new Write(property, phase, calcType, basis, values));
  }

  void commit() {
    for (Write write : pending) {
      host.set(write.property(), write.phase(), write.calcType(), write.basis(), write.values());
    }
  }

  /** The material is only lent for the call. */
  @Override
  public void release() {}
}
