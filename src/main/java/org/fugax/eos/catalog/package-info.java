/** The named cubic models: the recipes that turn a compound into the kernel's parameters. */
package org.fugax.eos.catalog;
