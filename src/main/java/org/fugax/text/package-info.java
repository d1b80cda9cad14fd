/** Text in and out: decoding, atomic files, users' words made printable, and shared wording. */
package org.fugax.text;
