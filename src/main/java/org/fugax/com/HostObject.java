package org.fugax.com;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/** A counted reference to one interface of a host's object. */
record HostObject(Pointer pointer) {
  private static final int MOST_ARGUMENTS = 6;
  private static final Method QUERY_INTERFACE = new Method("QueryInterface", 0, "gO");
  private static final Method ADD_REF = new Method("AddRef", 1, "");
  private static final Method RELEASE = new Method("Release", 2, "");

  // native/com/apartments.h has these two.
  private static final Method KEEP = new Method("keep", -1, "O");
  private static final Method LEND = new Method("lend", -2, "O");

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

  /** Throws if the object lacks the interface, with the advice in its description. */
  static HostObject require(Pointer object, ComInterface wanted, String advice) {
    return query(object, wanted)
        .orElseThrow(
            () ->
                CapeError.INVALID_ARGUMENT.because(
                    "The object lacks " + wanted.title + ". " + advice));
  }

  static boolean offers(Pointer object, ComInterface wanted) {
    Optional<HostObject> found = query(object, wanted);
    found.ifPresent(HostObject::release);
    return found.isPresent();
  }

  static Optional<HostObject> query(Pointer object, ComInterface wanted) {
    return query(object, wanted.iid);
  }

  static Optional<HostObject> query(Pointer object, UUID wanted) {
    Pointer iid = Windows.allocate(Windows.GUID_SIZE + Long.BYTES);
    Pointer found = iid.share(Windows.GUID_SIZE);
    Windows.writeGuid(iid, wanted);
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

  /** Calls a material, and throws what it refuses. The subject goes into the description. */
  void demand(Method method, String subject, @Nullable Pointer... arguments) {
    int result = call(method, arguments);
    if (result >= 0) {
      return;
    }
    String name = method.name();
    boolean isInput = name.startsWith("Get") || name.endsWith("Ids");
    String description =
        String.format(
            Locale.ROOT,
            "The simulator's material refused %s(%s) with 0x%08X. %s %s",
            name,
            UserText.printable(subject),
            result,
            isInput && CapeError.meansNotAvailable(result)
                ? "It has no such value; specify the stream first."
                : "Check the stream and its property package.",
            UserText.printable(errorDescription()));
    CapeError error =
        isInput
            ? CapeError.FAILED_INITIALISATION
            : name.startsWith("Calc") ? CapeError.SOLVING : CapeError.UNKNOWN;
    throw error.because(
        description.strip(), new CapeException.Refusal(name + "(" + subject + ")", result));
  }

  /** The object that a method with no other argument gives, as the wanted interface. */
  HostObject demandObject(Method method, ComInterface wanted) {
    try (Scratch scratch = new Scratch()) {
      Pointer cell = scratch.cell();
      demand(method, "", cell);
      Pointer given = cell.getPointer(0);
      if (given == null) {
        throw CapeError.UNKNOWN.because("The simulator's " + method.name() + " gave no material.");
      }
      try {
        return require(given, wanted, "The simulator's " + method.name() + " is at fault.");
      } finally {
        new HostObject(given).release();
      }
    }
  }

  /** What tells it from the host's other objects, for as long as it lives. */
  long address() {
    return Pointer.nativeValue(pointer);
  }

  /** A reference to an object that the host has passed, good in any apartment. */
  static HostObject keep(Pointer object) {
    return new HostObject(new HostObject(object).reference(KEEP));
  }

  /** A reference for the host, in the caller's apartment. */
  Pointer lend() {
    return reference(LEND);
  }

  private Pointer reference(Method method) {
    try (Scratch scratch = new Scratch()) {
      Pointer cell = scratch.cell();
      demand(method, "", cell);
      return cell.getPointer(0);
    }
  }

  /** One more reference to the same pointer. */
  HostObject share() {
    call(ADD_REF);
    return this;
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
    try (Scratch scratch = new Scratch()) {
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
