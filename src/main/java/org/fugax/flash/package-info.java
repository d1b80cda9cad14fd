/**
 * Phase equilibrium: stability, phase splits, the specifications and saturation. It knows no named
 * model. {@link org.fugax.flash.FlashEngine} is the entry; the solvers behind it are mutable,
 * belong to one thread at a time, and carry nothing over from one flash to the next.
 */
package org.fugax.flash;
