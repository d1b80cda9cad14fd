/** What the solvers work on: the feed, a set of phases, and the names of those phases. */
package org.fugax.flash.state;
