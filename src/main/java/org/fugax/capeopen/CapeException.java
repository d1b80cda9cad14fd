package org.fugax.capeopen;

import java.util.Objects;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.jspecify.annotations.Nullable;

/** A failure as the standard names it, with a description for the engineer. */
public final class CapeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final CapeError error;

  CapeException(CapeError error, String description, @Nullable Throwable cause) {
    super(description, cause);
    this.error = error;
  }

  /** The one translation of any failure into the standard's errors. */
  public static CapeException from(Throwable thrown) {
    if (thrown instanceof CapeException already) {
      return already;
    }
    if (thrown instanceof FugaxException known) {
      CapeError error =
          known instanceof InvalidInputException
              ? CapeError.INVALID_ARGUMENT
              : known instanceof PropertyUnavailableException
                  ? CapeError.PROPERTY_NOT_AVAILABLE
                  : CapeError.SOLVING;
      return new CapeException(error, known.getMessage(), known);
    }
    return new CapeException(CapeError.UNKNOWN, "A fault in Fugax: " + thrown, thrown);
  }

  public CapeError error() {
    return error;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
