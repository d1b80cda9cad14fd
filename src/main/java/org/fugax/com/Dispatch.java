package org.fugax.com;

import static org.fugax.com.VarType.VT_BOOL;
import static org.fugax.com.VarType.VT_BSTR;
import static org.fugax.com.VarType.VT_BYREF;
import static org.fugax.com.VarType.VT_DISPATCH;
import static org.fugax.com.VarType.VT_EMPTY;
import static org.fugax.com.VarType.VT_I4;
import static org.fugax.com.VarType.VT_R8;
import static org.fugax.com.VarType.VT_VARIANT;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Collection;
import java.util.List;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.jspecify.annotations.Nullable;

/**
 * IDispatch over the table of interfaces. A CAPE-OPEN interface answers to its own members, by the
 * standard's DISPIDs. An object's own IDispatch is for scripts: it answers to the members of all
 * its interfaces, and gives arrays of VARIANTs.
 */
final class Dispatch {
  private static final int POINTER = Native.POINTER_SIZE;
  private static final int DISPID_UNKNOWN = -1;
  private static final int DISPATCH_METHOD = 1;
  private static final int DISPATCH_GET = 2;
  private static final int DISPATCH_PUT_OR_PUT_REFERENCE = 4 | 8;
  private static final int DISPIDS_PER_INTERFACE = 100;

  private final ComObject object;
  private final boolean forScript;
  private final Collection<ComInterface> interfaces;

  Dispatch(Face face) {
    object = face.object();
    forScript = face.type() == ComInterface.DISPATCH;
    interfaces =
        forScript
            ? object.interfaces().stream()
                .filter(type -> type.base != ComInterface.Base.UNKNOWN)
                .toList()
            : List.of(face.type());
  }

  static int getTypeInfoCount(@Nullable Pointer count) {
    if (count == null) {
      return Hresult.E_POINTER;
    }
    count.setInt(0, 0);
    return Hresult.S_OK;
  }

  static int getTypeInfo(@Nullable Pointer info) {
    if (info == null) {
      return Hresult.E_POINTER;
    }
    info.setPointer(0, null);
    return Hresult.DISP_E_BADINDEX;
  }

  /** Names after the first are those of arguments, which we take by position only. */
  int getIdsOfNames(@Nullable Pointer names, int count, @Nullable Pointer ids) {
    if (names == null || ids == null) {
      return Hresult.E_POINTER;
    }
    if (count < 1) {
      return Hresult.E_INVALIDARG;
    }
    for (int i = 0; i < count; i++) {
      ids.setInt((long) i * Integer.BYTES, DISPID_UNKNOWN);
    }
    String name = Windows.readString(names.getPointer(0));
    for (ComInterface type : interfaces) {
      for (Member member : type.members) {
        if (member.name().equalsIgnoreCase(name)) {
          ids.setInt(0, dispid(type, member));
          return count == 1 ? Hresult.S_OK : Hresult.DISP_E_UNKNOWNNAME;
        }
      }
    }
    return Hresult.DISP_E_UNKNOWNNAME;
  }

  @SuppressWarnings("EnumOrdinal") // A script looks these up by name in each run.
  private int dispid(ComInterface type, Member member) {
    return member.dispid() + (forScript ? DISPIDS_PER_INTERFACE * type.ordinal() : 0);
  }

  int invoke(
      int dispid,
      int flags,
      @Nullable Pointer parameters,
      @Nullable Pointer result,
      @Nullable Pointer exception,
      @Nullable Pointer badArgument) {
    if (parameters == null) {
      return Hresult.E_POINTER;
    }
    for (ComInterface type : interfaces) {
      for (Member member : type.members) {
        if (dispid(type, member) == dispid && (flags & flagsThatReach(member)) != 0) {
          return invoke(type, member, parameters, result, exception, badArgument);
        }
      }
    }
    return Hresult.DISP_E_MEMBERNOTFOUND;
  }

  /** Python tries every name as a property first, which must not run a method. */
  private static int flagsThatReach(Member member) {
    return switch (member.kind()) {
      case METHOD -> DISPATCH_METHOD;
      case GETTER -> DISPATCH_METHOD | DISPATCH_GET;
      case SETTER -> DISPATCH_PUT_OR_PUT_REFERENCE;
    };
  }

  private int invoke(
      ComInterface type,
      Member member,
      Pointer parameters,
      @Nullable Pointer result,
      @Nullable Pointer exception,
      @Nullable Pointer badArgument) {
    // DISPPARAMS: the arguments, last first; the named ones' ids; and the count of each.
    Pointer arguments = parameters.getPointer(0);
    int count = parameters.getInt(2L * POINTER);
    int named = parameters.getInt(2L * POINTER + Integer.BYTES);
    Parameter returned = member.result();
    long[] cells = new long[member.parameters().size()];
    if (named > (member.kind() == Member.Kind.SETTER ? 1 : 0)) {
      return Hresult.DISP_E_NONAMEDARGS;
    }
    if (count != cells.length - (returned == null ? 0 : 1) || (count > 0 && arguments == null)) {
      return Hresult.DISP_E_BADPARAMCOUNT;
    }
    try (Scratch scratch = new Scratch()) {
      for (int i = 0; i < count; i++) {
        Pointer argument = arguments.share((long) (count - 1 - i) * VariantReader.SIZE);
        try {
          cells[i] = cell(member.parameters().get(i), argument, scratch);
        } catch (CapeException mismatch) {
          if (badArgument != null) {
            badArgument.setInt(0, count - 1 - i);
          }
          return Hresult.DISP_E_TYPEMISMATCH;
        }
      }
      Pointer value = returned == null ? null : scratch.variant();
      if (returned != null && value != null) {
        VariantWriter.setType(value, typeOf(returned));
        boolean whole = returned == Parameter.VARIANT_RESULT;
        cells[count] = Pointer.nativeValue(whole ? value : value.share(VariantReader.DATA));
      }
      Outcome outcome = object.run(new Call(type, member, cells, forScript));
      if (result != null) {
        VariantWriter.setType(result, VT_EMPTY);
      }
      if (outcome.code() < 0) {
        return raise(outcome, exception);
      }
      if (result != null && value != null) {
        result.write(0, value.getByteArray(0, VariantReader.SIZE), 0, VariantReader.SIZE);
        VariantWriter.setType(value, VT_EMPTY);
      }
      return Hresult.S_OK;
    }
  }

  /** The argument as it would have come through the vtable. */
  private static long cell(Parameter parameter, Pointer argument, Scratch scratch) {
    VariantReader value = VariantReader.of(argument);
    return switch (parameter) {
      case STRING, OBJECT -> Pointer.nativeValue(value.pointerTo(parameter));
      case DOUBLE -> Double.doubleToRawLongBits(value.number());
      case INT, LONG -> whole(value.number());
      case VARIANT -> Pointer.nativeValue(argument);
      case OUT_VARIANT -> Pointer.nativeValue(output(argument, scratch));
      case OUT_STRING -> Pointer.nativeValue(textOutput(argument, scratch));
      default -> throw new IllegalStateException("No member of ours takes " + parameter);
    };
  }

  private static int whole(double number) {
    if (number != (int) number) {
      throw CapeError.INVALID_ARGUMENT.because("A whole number is needed.");
    }
    return (int) number;
  }

  /** An output that is passed by value is not wanted. A typed variable cannot take ours. */
  private static Pointer output(Pointer argument, Scratch scratch) {
    int type = VariantReader.typeOf(argument);
    if (type == (VT_BYREF | VT_VARIANT)) {
      return argument.getPointer(VariantReader.DATA);
    }
    if ((type & VT_BYREF) != 0) {
      throw CapeError.INVALID_ARGUMENT.because("An output needs a Variant variable.");
    }
    return scratch.variant();
  }

  /** The place of a BSTR: in a string variable, or in a Variant that is made to hold one. */
  private static @Nullable Pointer textOutput(Pointer argument, Scratch scratch) {
    if (VariantReader.typeOf(argument) == (VT_BYREF | VT_BSTR)) {
      return argument.getPointer(VariantReader.DATA);
    }
    Pointer variant = output(argument, scratch);
    if (variant == null) {
      return null;
    }
    variant = Call.emptied(variant);
    variant.setPointer(VariantReader.DATA, null);
    VariantWriter.setType(variant, VT_BSTR);
    return variant.share(VariantReader.DATA);
  }

  private static int typeOf(Parameter result) {
    return switch (result) {
      case STRING_RESULT -> VT_BSTR;
      case INT_RESULT -> VT_I4;
      case DOUBLE_RESULT -> VT_R8;
      case BOOLEAN_RESULT -> VT_BOOL;
      case OBJECT_RESULT -> VT_DISPATCH;
      default -> VT_EMPTY;
    };
  }

  /** EXCEPINFO is eight pointer-sized fields: source is 1, description 2 and the HRESULT 7. */
  private static int raise(Outcome outcome, @Nullable Pointer exception) {
    if (exception != null) {
      exception.clear(8L * POINTER);
      exception.setPointer(POINTER, Windows.newString(Outcome.SCOPE));
      exception.setPointer(2L * POINTER, Windows.newString(outcome.description()));
      exception.setInt(7L * POINTER, outcome.code());
    }
    return Hresult.DISP_E_EXCEPTION;
  }
}
