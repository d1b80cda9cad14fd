package org.fugax.com;

import static org.fugax.com.VarType.VT_ARRAY;
import static org.fugax.com.VarType.VT_BSTR;
import static org.fugax.com.VarType.VT_BYREF;
import static org.fugax.com.VarType.VT_DISPATCH;
import static org.fugax.com.VarType.VT_EMPTY;
import static org.fugax.com.VarType.VT_ERROR;
import static org.fugax.com.VarType.VT_I2;
import static org.fugax.com.VarType.VT_I4;
import static org.fugax.com.VarType.VT_I8;
import static org.fugax.com.VarType.VT_INT;
import static org.fugax.com.VarType.VT_NULL;
import static org.fugax.com.VarType.VT_R4;
import static org.fugax.com.VarType.VT_R8;
import static org.fugax.com.VarType.VT_UI1;
import static org.fugax.com.VarType.VT_UI2;
import static org.fugax.com.VarType.VT_UI4;
import static org.fugax.com.VarType.VT_UINT;
import static org.fugax.com.VarType.VT_UNKNOWN;
import static org.fugax.com.VarType.VT_VARIANT;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.jspecify.annotations.Nullable;

/**
 * The value in a host's VARIANT, read leniently: through references, with any lower bound, from
 * arrays of VARIANTs, and with a lone value standing for an array of one.
 */
record VariantReader(int type, Pointer data) {
  static final int SIZE = 8 + 2 * Native.POINTER_SIZE;
  static final int DATA = 8;

  // A SAFEARRAY's fields.
  static final int ARRAY_DATA = 8 + Native.POINTER_SIZE;
  private static final int ARRAY_ELEMENT_SIZE = 4;
  private static final int ARRAY_BOUNDS = ARRAY_DATA + Native.POINTER_SIZE;

  private static final int LONGEST_ARRAY = 1_000_000;
  private static final int DEEPEST_REFERENCE = 8;

  static VariantReader of(Pointer variant) {
    for (int depth = 0; depth < DEEPEST_REFERENCE; depth++) {
      int type = typeOf(variant);
      if ((type & VT_BYREF) == 0) {
        return new VariantReader(type, variant.share(DATA));
      }
      Pointer target = variant.getPointer(DATA);
      if (target == null) {
        return new VariantReader(VT_EMPTY, variant);
      }
      if (type != (VT_BYREF | VT_VARIANT)) {
        return new VariantReader(type & ~VT_BYREF, target);
      }
      variant = target;
    }
    throw CapeError.INVALID_ARGUMENT.because("A VARIANT refers to itself. Pass the value.");
  }

  static int typeOf(Pointer variant) {
    return Short.toUnsignedInt(variant.getShort(0));
  }

  private boolean isUndefined() {
    return type == VT_EMPTY || type == VT_NULL || type == VT_ERROR;
  }

  double number() {
    return switch (type) {
      case VT_R8 -> data.getDouble(0);
      case VT_R4 -> data.getFloat(0);
      case VT_I4, VT_INT -> data.getInt(0);
      case VT_I2 -> data.getShort(0);
      case VT_UI1 -> Byte.toUnsignedInt(data.getByte(0));
      case VT_UI2 -> Short.toUnsignedInt(data.getShort(0));
      case VT_UI4, VT_UINT -> (double) Integer.toUnsignedLong(data.getInt(0));
      case VT_I8 -> (double) data.getLong(0);
      case VT_EMPTY, VT_NULL, VT_ERROR -> Double.NaN;
      default -> throw mismatch("a number");
    };
  }

  /** The BSTR or interface pointer, which stays the host's. */
  @Nullable Pointer pointerTo(Parameter wanted) {
    boolean text = wanted == Parameter.STRING;
    if (text ? type == VT_BSTR : (type == VT_DISPATCH || type == VT_UNKNOWN)) {
      return data.getPointer(0);
    }
    if (isUndefined()) {
      return null;
    }
    throw mismatch(text ? "text" : "an object");
  }

  /** A String or a Double. */
  Object scalar() {
    return type == VT_BSTR ? Windows.readString(data.getPointer(0)) : (Object) number();
  }

  double[] numbers() {
    if (type == (VT_ARRAY | VT_R8)) {
      Pointer array = data.getPointer(0);
      int length = length(array);
      return length == 0 ? new double[0] : array.getPointer(ARRAY_DATA).getDoubleArray(0, length);
    }
    return elements().stream().mapToDouble(VariantReader::number).toArray();
  }

  List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (VariantReader element : elements()) {
      strings.add(Windows.readString(element.pointerTo(Parameter.STRING)));
    }
    return strings;
  }

  private List<VariantReader> elements() {
    if ((type & VT_ARRAY) == 0) {
      return isUndefined() ? List.of() : List.of(this);
    }
    Pointer array = data.getPointer(0);
    int length = length(array);
    if (length == 0) {
      return List.of();
    }
    Pointer first = array.getPointer(ARRAY_DATA);
    long step = array.getInt(ARRAY_ELEMENT_SIZE);
    int elementType = type & ~VT_ARRAY;
    List<VariantReader> elements = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      Pointer element = first.share(i * step);
      elements.add(
          elementType == VT_VARIANT ? of(element) : new VariantReader(elementType, element));
    }
    return elements;
  }

  /** One row or one column of a spreadsheet counts as a list too. */
  private static int length(@Nullable Pointer array) {
    int dimensions = array == null || array.getPointer(ARRAY_DATA) == null ? 0 : array.getShort(0);
    long length = Math.min(dimensions, 1);
    for (int i = 0; array != null && i < dimensions; i++) {
      long extent = Integer.toUnsignedLong(array.getInt(ARRAY_BOUNDS + 8L * i));
      if ((length > 1 && extent > 1) || extent > LONGEST_ARRAY) {
        throw CapeError.INVALID_ARGUMENT.because(
            "An array must be one list, of at most " + LONGEST_ARRAY + " values.");
      }
      length *= extent;
    }
    return (int) length;
  }

  private CapeException mismatch(String wanted) {
    return CapeError.INVALID_ARGUMENT.because(
        "A VARIANT of type " + type + " stands where the standard has " + wanted + ". Pass that.");
  }
}
