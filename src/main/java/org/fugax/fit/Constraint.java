package org.fugax.fit;

import org.fugax.eos.catalog.AlphaTrend;
import org.fugax.eos.cubic.Alpha;

/** What a fitted alpha must obey. */
public enum Constraint {
  NONE,

  /** It falls from 20 K to 3000 K. */
  FALLING,

  /** It passes the consistency test. */
  CONSISTENT;

  /** Zero where the alpha obeys; otherwise positive, and growing with the breach. */
  double breach(Alpha alpha, double tc) {
    return switch (this) {
      case NONE -> 0;
      case FALLING -> AlphaTrend.misbehaviour(alpha, tc);
      case CONSISTENT -> Consistency.breach(alpha);
    };
  }
}
