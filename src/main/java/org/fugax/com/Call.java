package org.fugax.com;

import static org.fugax.com.VarType.VT_BYREF;
import static org.fugax.com.VarType.VT_EMPTY;
import static org.fugax.com.VarType.VT_VARIANT;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call of a member, by vtable or by IDispatch. Arguments are known by their position. */
final class Call {
  /** The host gave no place for an output, or no object. */
  static final class NullArgument extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NullArgument(int position, String wanted) {
      super("Argument " + (position + 1) + " is a null pointer. Pass " + wanted + ".");
    }
  }

  final ComInterface owner;
  final Member member;
  private final long[] cells;

  /** VBScript can index no array but one of VARIANTs. */
  private final boolean forScript;

  private int success = Hresult.S_OK;

  Call(ComInterface owner, Member member, long[] cells, boolean forScript) {
    this.owner = owner;
    this.member = member;
    this.cells = cells;
    this.forScript = forScript;
  }

  boolean isSetter() {
    return member.kind() == Member.Kind.SETTER;
  }

  @Nullable Pointer object(int position) {
    return Windows.pointer(cells[position]);
  }

  Pointer required(int position, String wanted) {
    Pointer given = object(position);
    if (given == null) {
      throw new NullArgument(position, wanted);
    }
    return given;
  }

  /** A String or a Double. */
  Object scalar(int position) {
    return VariantReader.of(new Pointer(cells[position])).scalar();
  }

  String string(int position) {
    return Windows.readString(object(position));
  }

  int integer(int position) {
    return (int) cells[position];
  }

  double number(int position) {
    return Double.longBitsToDouble(cells[position]);
  }

  List<String> strings(int position) {
    return VariantReader.of(new Pointer(cells[position])).strings();
  }

  double[] numbers(int position) {
    return VariantReader.of(new Pointer(cells[position])).numbers();
  }

  /** A return value holds garbage on entry, and must be empty after a failure. */
  void emptyResult() {
    Parameter result = member.result();
    if (result == Parameter.STRING_RESULT || result == Parameter.OBJECT_RESULT) {
      result().setPointer(0, null);
    } else if (result == Parameter.INT_RESULT) {
      result().setInt(0, 0);
    } else if (result == Parameter.DOUBLE_RESULT) {
      result().setDouble(0, Double.NaN);
    } else if (result != null) {
      result().setShort(0, (short) VT_EMPTY); // VARIANT_FALSE is the same two bytes.
    }
  }

  void answer(String text) {
    result().setPointer(0, Windows.newString(text));
  }

  void answer(int number) {
    result().setInt(0, number);
  }

  void answer(boolean truth) {
    result().setShort(0, VariantWriter.bool(truth));
  }

  void answer(double number) {
    result().setDouble(0, number);
  }

  void answer(double[] values) {
    put(cells.length - 1, values);
  }

  /** Hands the caller a reference that has been counted; null for none. */
  void answerReference(@Nullable Pointer object) {
    result().setPointer(0, object);
  }

  void answerBooleans(List<Boolean> values) {
    if (forScript) {
      answerScalars(values);
    } else {
      VariantWriter.booleans(emptyVariant(cells.length - 1), values);
    }
  }

  /** For the methods that answer by S_OK or S_FALSE. */
  void answerByCode(boolean truth) {
    success = truth ? Hresult.S_OK : Hresult.S_FALSE;
  }

  int success() {
    return success;
  }

  /** The end of each Validate: a message, which may hold an earlier one, and the verdict. */
  void answerVerdict(Optional<String> objection) {
    put(cells.length - 2, objection.orElse(""));
    answer(objection.isEmpty());
  }

  void put(int position, String text) {
    Pointer place = output(position);
    Pointer string = Windows.newString(text);
    Windows.SysFreeString(place.getPointer(0));
    place.setPointer(0, string);
  }

  /** Hands the caller the object's first reference. */
  void answer(ComObject object) {
    result().setPointer(0, object.publish());
  }

  void answer(List<String> values) {
    put(cells.length - 1, values);
  }

  void answerScalar(Object value) {
    VariantWriter.scalar(emptyVariant(cells.length - 1), value);
  }

  void answerScalars(List<?> values) {
    VariantWriter.scalars(emptyVariant(cells.length - 1), values);
  }

  void put(int position, List<String> values) {
    if (forScript) {
      VariantWriter.scalars(emptyVariant(position), values);
    } else {
      VariantWriter.strings(emptyVariant(position), values);
    }
  }

  void put(int position, double[] values) {
    if (forScript) {
      VariantWriter.scalars(emptyVariant(position), Arrays.stream(values).boxed().toList());
    } else {
      VariantWriter.numbers(emptyVariant(position), values);
    }
  }

  private Pointer result() {
    return output(cells.length - 1);
  }

  Pointer output(int position) {
    return required(position, "the address of a variable");
  }

  private Pointer emptyVariant(int position) {
    return emptied(output(position));
  }

  /** The VARIANT, or the one that it refers to, cleared. */
  static Pointer emptied(Pointer variant) {
    if (VariantReader.typeOf(variant) == (VT_BYREF | VT_VARIANT)
        && variant.getPointer(VariantReader.DATA) != null) {
      variant = variant.getPointer(VariantReader.DATA);
    }
    if (VariantReader.typeOf(variant) != VT_EMPTY) {
      Windows.VariantClear(variant);
      VariantWriter.setType(variant, VT_EMPTY);
    }
    return variant;
  }
}
