/** The Java side of native/capi/fugax.h: marshalling alone, over {@code PropertyPackage}. */
package org.fugax.capi;
