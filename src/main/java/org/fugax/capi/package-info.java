/**
 * The Java side of native/capi/fugax.h: marshalling alone. It works on the engine beneath {@code
 * PropertyPackage}, because a guess arrives as bare numbers and not as a result.
 */
package org.fugax.capi;
