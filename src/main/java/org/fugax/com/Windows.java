package org.fugax.com;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import com.sun.jna.WString;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The C functions that we call, all direct-mapped: OLE Automation's, and those of fugax.dll. */
final class Windows {
  static final int GUID_SIZE = 16;

  private Windows() {}

  /** The addresses are those of our own functions, which fugax.dll does not export. */
  static void bind(Map<String, Long> own) {
    SymbolProvider symbols =
        (handle, name, library) ->
            own.containsKey(name) ? own.get(name) : library.getSymbolAddress(handle, name, null);
    Map<String, Object> options =
        Map.of(
            Library.OPTION_SYMBOL_PROVIDER,
            symbols,
            Library.OPTION_CALLING_CONVENTION,
            Native.POINTER_SIZE == 4 ? Function.ALT_CONVENTION : Function.C_CONVENTION);
    Native.register(Windows.class, NativeLibrary.getInstance("oleaut32", options));
  }

  static native @Nullable Pointer findStub(WString letters, int slot);

  static native int findHostSignature(WString letters);

  static native int callHost(
      int signature,
      Pointer object,
      int slot,
      @Nullable Pointer a,
      @Nullable Pointer b,
      @Nullable Pointer c,
      @Nullable Pointer d,
      @Nullable Pointer e,
      @Nullable Pointer f);

  static native void log(WString line);

  static native @Nullable Pointer findOwnerWindow();

  static native void waitModally(@Nullable Pointer owner, Pointer finished);

  static native boolean putNumbers(Pointer variant, double[] values, int count);

  static native boolean putStrings(Pointer variant, char[] texts, int count);

  static native void clearVariants(Pointer variants, int count);

  static native void leaveError(WString description);

  static native int queryMarshaler(Pointer object, Pointer marshaler, Pointer result);

  static native void releaseMarshaler(Pointer marshaler);

  static native @Nullable Pointer SysAllocStringLen(char[] text, int length);

  static native void SysFreeString(@Nullable Pointer text);

  static native @Nullable Pointer SafeArrayCreateVector(short type, int lowerBound, int length);

  static native int VariantClear(Pointer variant);

  static void writeLog(String line) {
    log(new WString(line.replace('\0', ' ')));
  }

  /** Zeroed memory, for {@link #free}. */
  static Pointer allocate(int bytes) {
    Pointer memory = allocated(pointer(Native.malloc(bytes)));
    memory.clear(bytes);
    return memory;
  }

  static void free(Pointer memory) {
    Native.free(Pointer.nativeValue(memory));
  }

  static Pointer allocated(@Nullable Pointer memory) {
    if (memory == null) {
      throw noMemory();
    }
    return memory;
  }

  static OutOfMemoryError noMemory() {
    return new OutOfMemoryError("Windows has no memory left");
  }

  static @Nullable Pointer pointer(long address) {
    return address == 0 ? null : new Pointer(address);
  }

  /** A BSTR; NULL, which the standard reads as UNDEFINED, for an empty text. */
  static @Nullable Pointer newString(String text) {
    return text.isEmpty() ? null : allocated(SysAllocStringLen(text.toCharArray(), text.length()));
  }

  static String readString(@Nullable Pointer text) {
    return text == null ? "" : text.getWideString(0);
  }

  /** In memory the first three groups are little-endian, and the rest stands as it is written. */
  static UUID readGuid(Pointer guid) {
    long groups = guid.getLong(0);
    return new UUID(
        (groups << 32) | ((groups >>> 16) & 0xFFFF0000L) | (groups >>> 48),
        Long.reverseBytes(guid.getLong(8)));
  }

  static void writeGuid(Pointer guid, UUID value) {
    long high = value.getMostSignificantBits();
    guid.setLong(0, (high >>> 32) | ((high & 0xFFFF0000L) << 16) | (high << 48));
    guid.setLong(8, Long.reverseBytes(value.getLeastSignificantBits()));
  }
}
