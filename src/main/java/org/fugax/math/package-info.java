/** Numerical tools that know no thermodynamics: cubic roots, small dense solves, derivatives. */
package org.fugax.math;
