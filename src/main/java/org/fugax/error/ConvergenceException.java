package org.fugax.error;

/** A solver stopped without an answer that passes its checks: a fault in Fugax. */
public final class ConvergenceException extends FugaxException {
  private static final long serialVersionUID = 1L;

  public ConvergenceException(String message) {
    super(message, null);
  }
}
