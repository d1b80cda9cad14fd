/**
 * The isothermal flash: tangent-plane stability analysis and minimisation of the Gibbs energy
 * (Michelsen and Mollerup, Thermodynamic Models, 2007).
 */
package org.fugax.flash.tp;
