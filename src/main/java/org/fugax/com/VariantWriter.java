package org.fugax.com;

import static org.fugax.com.VarType.VT_ARRAY;
import static org.fugax.com.VarType.VT_BOOL;
import static org.fugax.com.VarType.VT_BSTR;
import static org.fugax.com.VarType.VT_EMPTY;
import static org.fugax.com.VarType.VT_I4;
import static org.fugax.com.VarType.VT_R8;
import static org.fugax.com.VarType.VT_VARIANT;
import static org.fugax.com.VariantReader.DATA;

import com.sun.jna.Pointer;
import java.util.List;

/**
 * Fills an empty VARIANT, which then owns what it holds. Arrays are zero-based and of the exact
 * element type; an empty one is VT_EMPTY.
 */
final class VariantWriter {
  private VariantWriter() {}

  static void setType(Pointer variant, int type) {
    variant.setShort(0, (short) type);
  }

  /** A String, a Double or a Boolean. An empty text and NaN are UNDEFINED. */
  static void scalar(Pointer variant, Object value) {
    if (value instanceof String text && !text.isEmpty()) {
      variant.setPointer(DATA, Windows.newString(text));
      setType(variant, VT_BSTR);
    } else if (value instanceof Double number && !number.isNaN()) {
      number(variant, number);
    } else if (value instanceof Boolean truth) {
      variant.setShort(DATA, bool(truth));
      setType(variant, VT_BOOL);
    } else {
      setType(variant, VT_EMPTY);
    }
  }

  /** A number even if it is NaN. */
  static void number(Pointer variant, double value) {
    variant.setDouble(DATA, value);
    setType(variant, VT_R8);
  }

  static void scalars(Pointer variant, List<?> values) {
    if (!values.isEmpty()) {
      Pointer data = newArray(variant, VT_VARIANT, values.size());
      for (int i = 0; i < values.size(); i++) {
        scalar(data.share((long) i * VariantReader.SIZE), values.get(i));
      }
    }
  }

  static void strings(Pointer variant, List<String> values) {
    StringBuilder packed = new StringBuilder();
    for (String value : values) {
      packed.append(value.replace('\0', ' ')).append('\0');
    }
    char[] texts = packed.toString().toCharArray();
    if (!values.isEmpty() && !Windows.putStrings(variant, texts, values.size())) {
      throw Windows.noMemory();
    }
  }

  static void numbers(Pointer variant, double[] values) {
    if (values.length > 0 && !Windows.putNumbers(variant, values, values.length)) {
      throw Windows.noMemory();
    }
  }

  /** In a VARIANT that {@link #numbers} has filled with as many. */
  static void replaceNumbers(Pointer variant, double[] values) {
    if (values.length > 0) {
      Pointer data = variant.getPointer(DATA).getPointer(VariantReader.ARRAY_DATA);
      data.write(0, values, 0, values.length);
    }
  }

  static void integers(Pointer variant, List<Integer> values) {
    if (!values.isEmpty()) {
      Pointer data = newArray(variant, VT_I4, values.size());
      for (int i = 0; i < values.size(); i++) {
        data.setInt((long) i * Integer.BYTES, values.get(i));
      }
    }
  }

  static void booleans(Pointer variant, List<Boolean> values) {
    if (!values.isEmpty()) {
      Pointer data = newArray(variant, VT_BOOL, values.size());
      for (int i = 0; i < values.size(); i++) {
        data.setShort((long) i * Short.BYTES, bool(values.get(i)));
      }
    }
  }

  static short bool(boolean truth) {
    return (short) (truth ? -1 : 0);
  }

  private static Pointer newArray(Pointer variant, int type, int length) {
    Pointer array = Windows.allocated(Windows.SafeArrayCreateVector((short) type, 0, length));
    variant.setPointer(DATA, array);
    setType(variant, VT_ARRAY | type);
    return array.getPointer(VariantReader.ARRAY_DATA);
  }
}
