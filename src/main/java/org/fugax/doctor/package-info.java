/** Checks an installation: its files, runtime, bitness, registration and packages. */
package org.fugax.doctor;
