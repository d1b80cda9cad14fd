package org.fugax.capeopen;

/** The standard's errors that Fugax reports. */
public enum CapeError {
  UNKNOWN("ECapeUnknown", 0x80040501),
  INVALID_ARGUMENT("ECapeInvalidArgument", 0x80040506),
  OUT_OF_BOUNDS("ECapeOutOfBounds", 0x80040507),
  NO_IMPL("ECapeNoImpl", 0x80040509),
  LIMITED_IMPL("ECapeLimitedImpl", 0x8004050A),
  FAILED_INITIALISATION("ECapeFailedInitialisation", 0x8004050F),
  SOLVING("ECapeSolvingError", 0x80040510),
  BAD_INV_ORDER("ECapeBadInvOrder", 0x80040511),
  PERSISTENCE("ECapePersistence", 0x80040513),
  PROPERTY_NOT_AVAILABLE("ECapeThrmPropertyNotAvailable", 0x8004051A);

  private final String title;
  private final int code;

  CapeError(String title, int code) {
    this.title = title;
    this.code = code;
  }

  /** The standard's name, which is also that of the error's interface. */
  public String title() {
    return title;
  }

  /** The HRESULT. */
  public int code() {
    return code;
  }

  /** Whether a host's HRESULT says that a value is missing. .NET hosts have a code of their own. */
  public static boolean meansNotAvailable(int result) {
    return result == PROPERTY_NOT_AVAILABLE.code || result == 0x80040520;
  }

  public CapeException because(String description) {
    return new CapeException(this, description, null, null);
  }

  /** For a call of ours that the host has failed. */
  public CapeException because(String description, CapeException.Refusal refusal) {
    return new CapeException(this, description, null, refusal);
  }
}
