package org.fugax.eos.pair;

/** The corrections to the cross attraction (kij) and covolume (lij) of two compounds, by index. */
public record Interaction(
    int first, int second, TemperatureFunction kij, double lij, KijOrigin origin) {

  /** With a kij that the user gives. */
  public Interaction(int first, int second, TemperatureFunction kij, double lij) {
    this(first, second, kij, lij, KijOrigin.USER);
  }
}
