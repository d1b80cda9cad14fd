package org.fugax;

import java.util.Objects;
import java.util.Optional;
import org.fugax.error.FugaxException;
import org.jspecify.annotations.Nullable;

/** How one state of {@link PropertyPackage#flashAll} ended. */
public final class FlashOutcome {
  private final @Nullable FlashResult result;
  private final @Nullable FugaxException failure;

  FlashOutcome(@Nullable FlashResult result, @Nullable FugaxException failure) {
    this.result = result;
    this.failure = failure;
  }

  /** The answer; for a state that has none, this throws what a single flash would have thrown. */
  public FlashResult result() {
    if (result == null) {
      throw Objects.requireNonNull(failure);
    }
    return result;
  }

  /** Why the state has no answer; empty if it has one. */
  public Optional<FugaxException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return failure == null ? result().toString() : failure.getMessage();
  }
}
