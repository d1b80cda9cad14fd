package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The native arguments of one call, all freed when it ends. */
final class Scratch implements AutoCloseable {
  private final int capacity;
  private final Pointer memory;
  private final List<Pointer> strings = new ArrayList<>(3);
  private int used;

  Scratch(int variants) {
    capacity = variants;
    memory = Windows.allocate(Math.max(variants, 1) * VariantReader.SIZE);
  }

  /** An empty VARIANT. */
  Pointer variant() {
    if (used == capacity) {
      throw new IllegalStateException("Room for " + capacity + " VARIANTs is used up");
    }
    return memory.share((long) used++ * VariantReader.SIZE);
  }

  /** Eight zeroed bytes for a number or a pointer: the inside of an empty VARIANT. */
  Pointer cell() {
    return variant().share(VariantReader.DATA);
  }

  @Nullable Pointer string(String text) {
    Pointer string = Windows.newString(text);
    if (string != null) {
      strings.add(string);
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
    for (int i = 0; i < used; i++) {
      Windows.VariantClear(memory.share((long) i * VariantReader.SIZE));
    }
    for (Pointer string : strings) {
      Windows.SysFreeString(string);
    }
    Windows.free(memory);
  }
}
