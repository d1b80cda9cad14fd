/** Charts of diagrams, fits and validations, as PNG or SVG. JFreeChart needs no display. */
package org.fugax.plot;
