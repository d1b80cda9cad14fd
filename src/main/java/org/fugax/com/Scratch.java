package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The native arguments of one call, all freed when it ends. */
final class Scratch implements AutoCloseable {
  private static final int CAPACITY = 10;
  private static final int MOST_KEPT_STRINGS = 1000;
  private static final int LONGEST_KEPT_STRING = 60;

  /** Zeroed blocks, as many as there have been calls at one time. */
  private static final Queue<Pointer> IDLE = new ConcurrentLinkedQueue<>();

  /** Names, labels and bases recur in every call, and a host never alters or frees an input. */
  private static final Map<String, Pointer> KEPT = new ConcurrentHashMap<>();

  private final Pointer memory;
  private final List<Pointer> strings = new ArrayList<>();
  private int used;

  Scratch() {
    Pointer idle = IDLE.poll();
    memory = idle == null ? Windows.allocate(CAPACITY * VariantReader.SIZE) : idle;
  }

  /** An empty VARIANT. */
  Pointer variant() {
    if (used == CAPACITY) {
      throw new IllegalStateException("Room for " + CAPACITY + " VARIANTs is used up");
    }
    return memory.share((long) used++ * VariantReader.SIZE);
  }

  /** Eight zeroed bytes for a number or a pointer: the inside of an empty VARIANT. */
  Pointer cell() {
    return variant().share(VariantReader.DATA);
  }

  @Nullable Pointer string(String text) {
    Pointer string = text.isEmpty() ? null : KEPT.get(text);
    if (string == null && !text.isEmpty()) {
      string = Windows.allocated(Windows.newString(text));
      boolean keeps = text.length() <= LONGEST_KEPT_STRING && KEPT.size() < MOST_KEPT_STRINGS;
      if (!keeps || KEPT.putIfAbsent(text, string) != null) {
        strings.add(string);
      }
    }
    return string;
  }

  Pointer numbers(double[] values) {
    Pointer variant = variant();
    VariantWriter.numbers(variant, values);
    return variant;
  }

  Pointer strings(List<String> values) {
    Pointer variant = variant();
    VariantWriter.strings(variant, values);
    return variant;
  }

  @Override
  public void close() {
    Windows.clearVariants(memory, used);
    for (Pointer string : strings) {
      Windows.SysFreeString(string);
    }
    IDLE.add(memory);
  }
}
