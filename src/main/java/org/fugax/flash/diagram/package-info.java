/** Phase envelopes and binary diagrams: continuation, with a stability test at every point. */
package org.fugax.flash.diagram;
