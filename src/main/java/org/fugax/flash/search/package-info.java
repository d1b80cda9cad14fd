/**
 * Searches along T or P for a specified H, S, U, V or vapor fraction.
 *
 * <p>A search takes a {@link org.fugax.flash.search.Target} and an {@link
 * org.fugax.flash.search.Iterate}, moves the iterate, and returns its outcome. {@link
 * org.fugax.flash.search.StateSearch} is the nested method, {@link
 * org.fugax.flash.search.DirectNewton} the quick way for PH and PS, and {@link
 * org.fugax.flash.search.GridScan} the last resort. {@link
 * org.fugax.flash.search.SimultaneousNewton} finishes a state beside a critical point or in a jump.
 * Steps, widths and slopes are in ln T or ln P. Unless a comment derives it, a threshold is
 * empirical, tuned on the soak.
 */
package org.fugax.flash.search;
