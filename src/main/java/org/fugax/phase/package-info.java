/** Every property of one phase and its derivatives, derived once from the kernel. */
package org.fugax.phase;
