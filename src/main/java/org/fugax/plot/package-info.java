/** Charts as PNG or SVG, drawn by JFreeChart without a display. It knows no thermodynamics. */
package org.fugax.plot;
