package org.fugax.error;

/** No state within the supported range meets a well-formed specification. */
public final class NoSolutionException extends FugaxException {
  private static final long serialVersionUID = 1L;

  public NoSolutionException(String message) {
    super(message, null);
  }
}
