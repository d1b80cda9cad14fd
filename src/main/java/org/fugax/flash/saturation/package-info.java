/**
 * Saturation points and critical points by Newton's method, and the continuation of lines of them.
 */
package org.fugax.flash.saturation;
