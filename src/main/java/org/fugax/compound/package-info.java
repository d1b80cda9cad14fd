/** Pure compounds: their constants, their ideal-gas heat capacity and the built-in database. */
package org.fugax.compound;
