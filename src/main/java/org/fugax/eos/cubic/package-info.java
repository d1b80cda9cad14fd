/**
 * The cubic equations as one model family: one Helmholtz kernel over a form, an alpha function, a
 * translation and a mixing rule.
 */
package org.fugax.eos.cubic;
