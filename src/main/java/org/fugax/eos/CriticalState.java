package org.fugax.eos;

/** The critical temperature (K) and pressure (Pa) of a pure compound. */
public record CriticalState(double temperature, double pressure) {}
