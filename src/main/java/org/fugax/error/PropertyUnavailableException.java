package org.fugax.error;

/** A property has no value, for want of a compound's constant or at this state. */
public final class PropertyUnavailableException extends FugaxException {
  private static final long serialVersionUID = 1L;

  public PropertyUnavailableException(String message) {
    super(message, null);
  }
}
