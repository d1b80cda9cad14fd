/**
 * The Java API. Start at {@link org.fugax.PropertyPackage}. Everything is immutable and may be
 * shared between threads. Units are SI and molar: K, Pa, J/mol, m3/mol, kg/mol.
 */
package org.fugax;
