package org.fugax.flash.api;

/** Which way the vapor fraction must move at an answer that specifies it. */
public enum Slope {
  /** Normal if there is such an answer, else retrograde. */
  ANY,
  /** It rises with T, or falls with P. */
  NORMAL,
  RETROGRADE
}
