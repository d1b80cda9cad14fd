package org.fugax.flash.state;

/** The temperature and the pressure of a state: all that an axis or a range needs of it. */
public abstract class Conditions {
  /** K. */
  public double temperature;

  /** Pa. */
  public double pressure;

  Conditions() {}
}
