package org.fugax.error;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any failure that Fugax reports. The message is written for the engineer who will read it. */
public abstract class FugaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FugaxException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public final String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
