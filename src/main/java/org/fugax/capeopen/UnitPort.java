package org.fugax.capeopen;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A material port of a unit. It changes in the unit's turn, and a window may look at any time. */
public final class UnitPort implements Identified {
  private final FlashSeparator unit;
  private final String name;
  private final String description;
  private final boolean inlet;
  private volatile @Nullable ProcessStream stream;

  UnitPort(FlashSeparator unit, String name, String description, boolean inlet) {
    this.unit = unit;
    this.name = name;
    this.description = description;
    this.inlet = inlet;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  public boolean isInlet() {
    return inlet;
  }

  public Optional<ProcessStream> stream() {
    return Optional.ofNullable(stream);
  }

  /** Takes charge of the stream, and lets go of the one before. Null disconnects. */
  public void connect(@Nullable ProcessStream next) {
    unit.inTurn(
        () -> {
          ProcessStream previous = stream;
          stream = next;
          unit.invalidate();
          if (previous != null) {
            previous.release();
          }
        });
  }
}
