package org.fugax.transport;

/** A phase as the equation of state describes it, in molar SI units. It has no label. */
public interface Fluid {
  double temperature();

  double pressure();

  double moleFraction(int compound);

  double volume();

  /** dv/dP at fixed temperature and composition. */
  double volumeByPressure();
}
