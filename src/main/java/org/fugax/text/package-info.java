/** Wording that messages share: the nearest known name, and numbers as people read them. */
package org.fugax.text;
