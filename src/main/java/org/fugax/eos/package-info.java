/**
 * What the flash and the phase properties know of a model: a {@code HelmholtzModel}, its {@code
 * Isotherm} at one temperature, and the {@code Residual} Helmholtz energy of one phase.
 */
package org.fugax.eos;
