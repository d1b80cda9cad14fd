package org.fugax.doctor;

/**
 * The outcome of one check.
 *
 * @param text for a problem, the cause and then how to mend it
 */
public record Finding(Level level, String subject, String text) {
  /** A note needs no action unless something else goes wrong. */
  public enum Level {
    OK,
    NOTE,
    PROBLEM
  }

  static Finding ok(String subject, String text) {
    return new Finding(Level.OK, subject, text);
  }

  static Finding note(String subject, String text) {
    return new Finding(Level.NOTE, subject, text);
  }

  static Finding problem(String subject, String cause, String remedy) {
    return new Finding(Level.PROBLEM, subject, cause + " " + remedy);
  }
}
