/**
 * The fugax command, one class for each subcommand. Results go to standard output, everything else
 * to standard error. Only this package prints or exits.
 */
package org.fugax.cli;
