package org.fugax.capeopen;

import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fugax.error.FugaxException;
import org.jspecify.annotations.Nullable;

/** An object that a flowsheet names, saves and loads: a manager, a package or a unit. */
public abstract class CapeObject implements Identified {
  private static final String NAME = "name";
  private static final String DESCRIPTION = "description";

  /** Longer than any one calculation but the denial of a dew point of hundreds of compounds. */
  private final Turns turns = new Turns(Duration.ofSeconds(60));

  private final String kind;
  private final Diagnostics diagnostics = new Diagnostics(this);
  private volatile @Nullable String name;
  private volatile @Nullable String description;

  /** True from the start, or a host would not save a package that was only chosen. */
  private volatile boolean dirty = true;

  /** Streams hold the kind, so its wording is fixed. */
  CapeObject(String kind) {
    this.kind = kind;
  }

  abstract String defaultName();

  abstract String defaultDescription();

  abstract void store(Map<String, String> fields);

  /** Changes nothing if it throws. */
  abstract void restore(SavedState saved);

  /** Lets go of the host's objects. */
  public abstract void terminate();

  /** Runs the work while no other thread's calculation runs on this object. */
  public final void inTurn(Runnable work) {
    turns.get(
        () -> {
          work.run();
          return true;
        });
  }

  final <T> T getInTurn(Supplier<T> work) {
    return turns.get(work);
  }

  public final Diagnostics diagnostics() {
    return diagnostics;
  }

  @Override
  public final String name() {
    String given = name;
    return given == null ? defaultName() : given;
  }

  @Override
  public final String description() {
    String given = description;
    return given == null ? defaultDescription() : given;
  }

  @Override
  public final void setName(String given) {
    if (!given.equals(name())) {
      name = given;
      changed();
    }
  }

  @Override
  public final void setDescription(String given) {
    if (!given.equals(description())) {
      description = given;
      changed();
    }
  }

  final void changed() {
    dirty = true;
  }

  public final boolean isDirty() {
    return dirty;
  }

  /** The bytes of {@link #save} have reached the host. */
  public final void markSaved() {
    dirty = false;
  }

  public final byte[] save() {
    return getInTurn(
        () -> {
          Map<String, String> fields = new LinkedHashMap<>();
          fields.put(NAME, name);
          fields.put(DESCRIPTION, description);
          fields.values().removeIf(value -> value == null);
          try {
            store(fields);
          } catch (FugaxException tooLarge) {
            throw CapeError.PERSISTENCE.because(
                "The " + kind + " cannot be saved: " + tooLarge.getMessage());
          }
          return new SavedState(kind, fields).toBytes();
        });
  }

  /** Reads exactly what {@link #save} wrote. After a failure the object is as it was. */
  public final void load(InputStream stream) {
    inTurn(
        () -> {
          SavedState saved = SavedState.read(stream, kind);
          try {
            restore(saved);
          } catch (FugaxException | CapeException refused) {
            throw saved.unusable(CapeException.from(refused).getMessage());
          }
          name = saved.fields().get(NAME);
          description = saved.fields().get(DESCRIPTION);
          dirty = false;
        });
  }
}
