package org.fugax.error;

/** A file, name or number that Fugax cannot accept. */
public final class InvalidInputException extends FugaxException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message, null);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
