/** What a flash is asked and what it answers, with the derivatives of an answer. All immutable. */
package org.fugax.flash.api;
