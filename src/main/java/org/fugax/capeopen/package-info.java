/**
 * What CAPE-OPEN means, in plain Java: which values a call reads from the host's {@link
 * org.fugax.capeopen.Material}, which it writes back, and which error it gives; Thermo 1.0 as an
 * adapter on 1.1; what a flowsheet stores; and the flash separator. It needs no Windows and holds
 * no thermodynamics.
 */
package org.fugax.capeopen;
