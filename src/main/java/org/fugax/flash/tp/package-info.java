/**
 * The isothermal flash: tangent-plane stability analysis and minimisation of the Gibbs energy
 * (Michelsen and Mollerup, Thermodynamic Models, 2007).
 *
 * <p>The bounds that choose an initial estimate or a kind of step are empirical. They were tuned on
 * the soak run (docs/flash.md), which is also the check of any change to them.
 */
package org.fugax.flash.tp;
