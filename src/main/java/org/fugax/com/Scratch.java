package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The native arguments of one call, valid until it is closed. Short inputs recur in every call, are
 * slow to make and free, and are never altered or freed by a host: they are kept for the next.
 */
final class Scratch implements AutoCloseable {
  private static final int CAPACITY = 10;
  private static final int MOST_KEPT = 500;
  private static final int LONGEST_KEPT = 64;

  /** As many as there have been calls at one time. */
  private static final Queue<Space> IDLE = new ConcurrentLinkedQueue<>();

  private static final class Space {
    final Pointer variants = Windows.allocate(CAPACITY * VariantReader.SIZE);

    /** BSTRs by their text, and VARIANTs by their list or, for numbers, by their length. */
    final Map<Object, Pointer> kept = new HashMap<>();

    boolean hasRoomFor(int length) {
      return length <= LONGEST_KEPT && kept.size() < MOST_KEPT;
    }
  }

  private final Space space;
  private final List<Pointer> strings = new ArrayList<>();
  private int used;
  private boolean hasNumbers;

  Scratch() {
    Space idle = IDLE.poll();
    space = idle == null ? new Space() : idle;
  }

  /** An empty VARIANT. */
  Pointer variant() {
    if (used == CAPACITY) {
      throw new IllegalStateException("Room for " + CAPACITY + " VARIANTs is used up");
    }
    return space.variants.share((long) used++ * VariantReader.SIZE);
  }

  /** Eight zeroed bytes for a number or a pointer: the inside of an empty VARIANT. */
  Pointer cell() {
    return variant().share(VariantReader.DATA);
  }

  @Nullable Pointer string(String text) {
    Pointer string = text.isEmpty() ? null : space.kept.get(text);
    if (string == null && !text.isEmpty()) {
      string = Windows.allocated(Windows.newString(text));
      if (space.hasRoomFor(text.length())) {
        space.kept.put(text, string);
      } else {
        strings.add(string);
      }
    }
    return string;
  }

  /** For one array in a call: a second of the same length would overwrite it. */
  Pointer numbers(double[] values) {
    if (hasNumbers) {
      throw new IllegalStateException("A call has room for one array of numbers");
    }
    hasNumbers = true;
    Pointer kept = space.kept.get(values.length);
    if (kept == null) {
      return make(values.length, values.length, empty -> VariantWriter.numbers(empty, values));
    }
    VariantWriter.replaceNumbers(kept, values);
    return kept;
  }

  Pointer strings(List<String> values) {
    Pointer kept = space.kept.get(values);
    if (kept != null) {
      return kept;
    }
    int letters = values.stream().mapToInt(text -> text.length() + 1).sum();
    return make(List.copyOf(values), letters, empty -> VariantWriter.strings(empty, values));
  }

  Pointer integers(List<Integer> values) {
    Pointer kept = space.kept.get(values);
    return kept != null
        ? kept
        : make(List.copyOf(values), values.size(), empty -> VariantWriter.integers(empty, values));
  }

  private Pointer make(Object key, int length, Consumer<Pointer> fill) {
    boolean keeps = space.hasRoomFor(length);
    Pointer variant = keeps ? Windows.allocate(VariantReader.SIZE) : variant();
    fill.accept(variant);
    if (keeps) {
      space.kept.put(key, variant);
    }
    return variant;
  }

  @Override
  public void close() {
    if (used > 0) {
      Windows.clearVariants(space.variants, used);
    }
    for (Pointer string : strings) {
      Windows.SysFreeString(string);
    }
    IDLE.add(space);
  }
}
