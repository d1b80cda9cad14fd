/** Searches along T or P for a specified H, S, U, V or vapor fraction. */
package org.fugax.flash.search;
