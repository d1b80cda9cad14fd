/** Units of measure, and numbers as people write them in any locale. */
package org.fugax.unit;
