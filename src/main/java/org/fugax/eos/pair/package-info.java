/** Binary interaction parameters, and their dependence on temperature. */
package org.fugax.eos.pair;
