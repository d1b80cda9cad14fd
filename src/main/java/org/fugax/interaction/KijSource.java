package org.fugax.interaction;

import java.util.Locale;

/** Which source of default kij goes first where both know a pair. */
public enum KijSource {
  /** The one that is nearer the reference mixtures; without any, E-PPR78. */
  AUTO,
  FITTED,
  EPPR78,
  /** Neither is used. */
  NONE;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
