package org.fugax.eos;

/**
 * A pure compound's liquid and vapor in equilibrium, untranslated.
 *
 * @param pressure Pa; zero where it underflows, as the vapor's packing then is
 * @param covolume B, m3/mol
 */
public record Saturation(
    double pressure, double liquidPacking, double vaporPacking, double covolume) {}
