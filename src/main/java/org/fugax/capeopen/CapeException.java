package org.fugax.capeopen;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.jspecify.annotations.Nullable;

/** A failure as the standard names it, with a description for the engineer. */
public final class CapeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A call that the host failed, such as SetSinglePhaseProp(activity), and its HRESULT. */
  public record Refusal(String call, int result) implements Serializable {
    private static final int E_NOTIMPL = 0x80004001;

    boolean saysUnsupported() {
      return CapeError.meansNotAvailable(result)
          || result == CapeError.NO_IMPL.code()
          || result == CapeError.LIMITED_IMPL.code()
          || result == E_NOTIMPL;
    }
  }

  private final CapeError error;
  private final @Nullable Refusal refusal;

  /** It has no stack trace: hosts provoke these by the thousand, and a fault's is its cause's. */
  CapeException(
      CapeError error, String description, @Nullable Throwable cause, @Nullable Refusal refusal) {
    super(description, cause, false, false);
    this.error = error;
    this.refusal = refusal;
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
      return new CapeException(error, known.getMessage(), known, null);
    }
    return new CapeException(CapeError.UNKNOWN, "A fault in Fugax: " + thrown, thrown, null);
  }

  public CapeError error() {
    return error;
  }

  public Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
