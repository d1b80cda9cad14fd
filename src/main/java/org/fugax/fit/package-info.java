/**
 * Regression of a compound's parameters, the consistency test of alpha functions, the validation of
 * the papers, and the (u, w) map. Nothing here is loaded for a flash.
 */
package org.fugax.fit;
