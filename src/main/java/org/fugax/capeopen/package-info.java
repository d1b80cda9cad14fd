/**
 * What CAPE-OPEN Thermo 1.1 means, in plain Java: which values a call reads from the host's {@link
 * org.fugax.capeopen.Material}, which it writes back, and which error it gives. It needs no Windows
 * and holds no thermodynamics.
 */
package org.fugax.capeopen;
