package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VARIANTs and SAFEARRAYs laid out as oaidl.h has them, with the type numbers of wtypes.h. */
class VariantReaderTest {
  private static final int BY_REFERENCE = 0x4000;

  private final Memory memory = new Memory(256);

  @BeforeEach
  void clear() {
    memory.clear();
  }

  @AfterEach
  void free() {
    memory.close();
  }

  private VariantReader read(int type) {
    memory.setShort(0, (short) type);
    return VariantReader.of(memory);
  }

  /** Every bit of the value is set. */
  @ParameterizedTest
  @CsvSource({
    "0, NaN",
    "1, NaN",
    "10, NaN",
    "2, -1",
    "3, -1",
    "20, -1",
    "22, -1",
    "17, 255",
    "18, 65535",
    "19, 4294967295",
    "23, 4294967295"
  })
  void anIntegerHasItsOwnWidthAndSign(int type, Double value) {
    memory.setLong(8, -1);
    assertThat(read(type).scalar()).isEqualTo(value);
  }

  @Test
  void aTruthValueIsNoNumber() {
    assertThatThrownBy(read(11)::number).hasMessageContainingAll("type 11", "a number");
  }

  @Test
  void aReferenceToNothingIsEmptyAndOneToItselfIsRefused() {
    assertThat(read(BY_REFERENCE | 5).numbers()).isEmpty();
    memory.setPointer(8, memory);
    assertThatThrownBy(() -> read(BY_REFERENCE | 12)).hasMessageContaining("refers to itself");
  }

  private double[] table(int rows, int columns) {
    long array = 32;
    long bounds = array + 8 + 2L * Native.POINTER_SIZE;
    memory.setPointer(8, memory.share(array));
    memory.setShort(array, (short) 2);
    memory.setPointer(bounds - Native.POINTER_SIZE, memory.share(128));
    memory.write(bounds, new int[] {rows, 1, columns, 1}, 0, 4);
    memory.write(128, new double[] {1, 2, 3, 4}, 0, 4);
    return read(0x2000 | 5).numbers();
  }

  @Test
  void aRowOrAColumnIsAListAndABlockIsNot() {
    assertThat(table(1, 3)).containsExactly(1, 2, 3);
    assertThat(table(3, 1)).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> table(2, 2)).hasMessageContaining("must be one list");
    assertThatThrownBy(() -> table(1, -1)).hasMessageContaining("at most 1000000");
  }
}
