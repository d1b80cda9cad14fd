package org.fugax.com;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A counted reference to one interface of a host's object. */
record HostObject(Pointer pointer) {
  private static final int MOST_ARGUMENTS = 6;
  private static final Method QUERY_INTERFACE = new Method("QueryInterface", 0, "pp");
  private static final Method RELEASE = new Method("Release", 2, "");

  /** A slot of the host's, and the trampoline of fugax.dll that calls it. */
  record Method(String name, int slot, int signature) {
    Method(String name, int slot, String letters) {
      this(name, slot, Windows.findHostSignature(new WString(letters)));
      if (signature < 0) {
        throw new IllegalStateException("native/com/signatures.c lacks OUTBOUND " + letters);
      }
    }

    static Method of(ComInterface owner, String name) {
      int slot = owner.slotOf(name);
      return new Method(name, slot, owner.at(slot).letters());
    }
  }

  static Optional<HostObject> query(Pointer object, ComInterface wanted) {
    Pointer iid = Windows.allocate(Windows.GUID_SIZE + Long.BYTES);
    Pointer found = iid.share(Windows.GUID_SIZE);
    Windows.writeGuid(iid, wanted.iid);
    int result = new HostObject(object).call(QUERY_INTERFACE, iid, found);
    Pointer pointer = result < 0 ? null : found.getPointer(0);
    Windows.free(iid);
    return pointer == null ? Optional.empty() : Optional.of(new HostObject(pointer));
  }

  /** A VARIANT by value is given by its address. */
  int call(Method method, @Nullable Pointer... arguments) {
    Pointer[] all = Arrays.copyOf(arguments, MOST_ARGUMENTS);
    return Windows.callHost(
        method.signature, pointer, method.slot, all[0], all[1], all[2], all[3], all[4], all[5]);
  }

  void release() {
    call(RELEASE);
  }

  /** What the object says of its last error; empty if it does not. */
  String errorDescription() {
    Optional<HostObject> error = query(pointer, ComInterface.ERROR_USER);
    if (error.isEmpty()) {
      return "";
    }
    try (Scratch scratch = new Scratch(1)) {
      Pointer cell = scratch.cell();
      int result = error.get().call(Method.of(ComInterface.ERROR_USER, "description"), cell);
      Pointer text = result < 0 ? null : cell.getPointer(0);
      String description = Windows.readString(text);
      Windows.SysFreeString(text);
      return description;
    } finally {
      error.get().release();
    }
  }
}
