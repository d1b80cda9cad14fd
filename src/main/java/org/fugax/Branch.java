package org.fugax;

/** Which answer a flash with a vapor fraction gives, where the phase envelope offers two. */
public enum Branch {
  /** The vapor fraction rises with the temperature, or falls with the pressure. */
  NORMAL,
  /** It does the opposite. */
  RETROGRADE
}
