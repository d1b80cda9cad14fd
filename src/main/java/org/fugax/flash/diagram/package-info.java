/**
 * Phase envelopes and binary diagrams: continuation, with a stability test at every point.
 *
 * <p>Step limits, iteration counts and thresholds are empirical unless a reason is given; the soak
 * run of diagrams is their test.
 */
package org.fugax.flash.diagram;
