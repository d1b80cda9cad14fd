/** The kij of the pairs that a package does not list, and the warnings about its pairs. */
package org.fugax.interaction;
