package org.fugax.capeopen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fugax.error.FugaxException;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/** How one object's warnings reach the user: each once, in the log and in the host's own. */
public final class Diagnostics {
  private static final int MOST_WARNINGS = 200;

  private final Identified owner;
  private final Set<String> said = new LinkedHashSet<>();
  private volatile Consumer<String> log = line -> {};
  private volatile @Nullable Consumer<String> host;
  private volatile @Nullable Path failures;

  Diagnostics(Identified owner) {
    this.owner = owner;
  }

  /** With a folder, each failed flash is logged as a command, whose package file goes there. */
  public void logTo(Consumer<String> lines, @Nullable Path folder) {
    log = lines;
    failures = folder;
  }

  /** A host that comes late hears what was said before. */
  public void tell(@Nullable Consumer<String> listener) {
    host = listener;
    if (listener != null) {
      List<String> earlier;
      synchronized (said) {
        earlier = List.copyOf(said);
      }
      earlier.forEach(warning -> listener.accept(worded(warning)));
    }
  }

  void warn(List<String> warnings) {
    for (String warning : warnings) {
      boolean isNew;
      synchronized (said) {
        isNew = said.size() < MOST_WARNINGS && said.add(warning);
      }
      if (isNew) {
        log.accept(worded(warning));
        Consumer<String> listener = host;
        if (listener != null) {
          listener.accept(worded(warning));
        }
      }
    }
  }

  private String worded(String warning) {
    return "Fugax warning for " + UserText.quote(owner.name()) + ": " + UserText.printable(warning);
  }

  void flashFailed(FlashJob job, String cause) {
    Path folder = failures;
    if (folder != null) {
      log.accept("A flash of " + UserText.quote(owner.name()) + " failed: " + cause);
      try {
        log.accept("To repeat it: " + job.command(folder));
      } catch (IOException | FugaxException unwritten) {
        log.accept("Its package cannot be written beside this log: " + unwritten.getMessage());
      }
    }
  }
}
