package org.fugax.capeopen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The properties that one package's materials refuse. A refusal can cost a host far more than a
 * calculation, so one that is known is repeated here without a call. Since a wrong guess fails a
 * call that would work, each new material is asked once, and each refusal is tried again at times.
 * A material is known by its address.
 */
public final class Refusals {
  private static final int FIRST_PAUSE = 32;
  private static final int LONGEST_PAUSE = 2048;
  private static final int MOST_MATERIALS = 4096;

  private static final class Entry {
    /** A host may refuse an activity of the vapor, and take that of a liquid. */
    final Set<String> phases = new HashSet<>();

    CapeException failure;
    int pause;
    int left;

    Entry(CapeException failure) {
      this.failure = failure;
    }
  }

  private final Map<String, Entry> refused = new HashMap<>();
  private final Set<String> accepted = new HashSet<>();
  private final Set<Long> refusers = new HashSet<>();

  /** The phases in which the latest material has shown that it works. */
  private final Set<String> soundPhases = new HashSet<>();

  private long latest;

  /** Throws what the material is known to answer. */
  public synchronized void check(long material, String property, String phase) {
    Entry entry = refused.isEmpty() ? null : refused.get(key(property));
    if (entry != null
        && entry.left > 0
        && entry.phases.contains(phase)
        && refusers.contains(material)) {
      entry.left--;
      throw entry.failure;
    }
  }

  /** Checks, makes the call of the material, and learns from how it ends. */
  public void attempt(long material, String property, String phase, Runnable call) {
    check(material, property, phase);
    try {
      call.run();
    } catch (CapeException failure) {
      refused(material, property, phase, failure);
      throw failure;
    }
    accepted(material, property, phase);
  }

  /** The material has served a call about this phase, so a refusal there is of the property. */
  public synchronized void works(long material, String phase) {
    if (material != latest) {
      latest = material;
      soundPhases.clear();
    }
    soundPhases.add(phase);
  }

  /** The material's phases are about to change. */
  public synchronized void doubtPhases() {
    soundPhases.clear();
  }

  /** The host may free its materials, and give their addresses to others. */
  public synchronized void doubtMaterials() {
    refusers.clear();
  }

  private synchronized void accepted(long material, String property, String phase) {
    works(material, phase);
    if (accepted.add(key(property)) && refused.containsKey(key(property))) {
      forget();
    }
  }

  private synchronized void refused(
      long material, String property, String phase, CapeException failure) {
    if (failure.refusal().isEmpty()
        || accepted.contains(key(property))
        || material != latest
        || !soundPhases.contains(phase)) {
      return;
    }
    Entry entry = refused.get(key(property));
    if (entry == null && !refusers.contains(material)) {
      forget(); // It is of another kind than those before it.
    }
    if (refusers.size() == MOST_MATERIALS) {
      refusers.clear();
    }
    refusers.add(material);
    boolean isFirst = entry == null;
    if (entry == null) {
      entry = new Entry(failure);
      refused.put(key(property), entry);
    }
    entry.failure = failure;
    entry.phases.add(phase);
    // A code that does not say that the property is unknown may be a passing failure.
    if (entry.left == 0 && (!isFirst || failure.refusal().get().saysUnsupported())) {
      entry.pause = Math.min(LONGEST_PAUSE, Math.max(FIRST_PAUSE, 4 * entry.pause));
      entry.left = entry.pause;
    }
  }

  private void forget() {
    refused.clear();
    refusers.clear();
  }

  private static String key(String property) {
    return property.toLowerCase(Locale.ROOT);
  }
}
