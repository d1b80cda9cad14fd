/**
 * Viscosity, thermal conductivity and surface tension of phases whose volumes are known.
 * docs/transport.md has the methods and their deviations. Saved packages rely on the constants
 * here.
 */
package org.fugax.transport;
