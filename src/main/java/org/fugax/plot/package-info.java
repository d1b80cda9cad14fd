/** Charts as PNG images, drawn by JFreeChart without a display. It knows no thermodynamics. */
package org.fugax.plot;
