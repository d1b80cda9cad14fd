package org.fugax.eos;

/** The corrections to the cross attraction (kij) and covolume (lij) of two compounds, by index. */
public record Interaction(int first, int second, TemperatureFunction kij, double lij) {}
