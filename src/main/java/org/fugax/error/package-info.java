/** The named failures. Each message gives the place, the cause and, where there is one, the fix. */
package org.fugax.error;
