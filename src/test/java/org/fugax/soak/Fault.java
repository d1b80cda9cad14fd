package org.fugax.soak;

/** What a judge found wrong, and the check that shows it. */
record Fault(String kind, String detail, Check check) {
  /** An exception and where it was thrown, unless the JVM has left that out. */
  static String describe(RuntimeException e) {
    return e + (e.getStackTrace().length > 0 ? " " + e.getStackTrace()[0] : "");
  }

  @Override
  public String toString() {
    return kind + ": " + detail;
  }
}
