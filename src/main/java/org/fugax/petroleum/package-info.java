/** Petroleum cuts: their constants, and their making from a laboratory's analysis. */
package org.fugax.petroleum;
