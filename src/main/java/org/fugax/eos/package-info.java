/**
 * The one Helmholtz kernel, and the parts from which a named model is put together: a form, an
 * alpha function, a translation and a mixing rule.
 */
package org.fugax.eos;
