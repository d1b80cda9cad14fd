/**
 * Saturation points and critical points by Newton's method, and the continuation of lines of them
 * (Michelsen and Mollerup, Thermodynamic Models, 2007, chapter 12). Nothing here tests stability.
 *
 * <p>Step limits, iteration counts and thresholds are empirical unless a reason is given; the soak
 * run is their test.
 */
package org.fugax.flash.saturation;
