package org.fugax.com;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One interface pointer of one of our objects: a native cell that points to a shared vtable. */
record Face(ComObject object, ComInterface type, Pointer pointer) {
  private static final Map<ComInterface, Pointer> VTABLES = new ConcurrentHashMap<>();
  private static final Map<Long, Face> LIVE = new ConcurrentHashMap<>();

  static Face open(ComObject object, ComInterface type) {
    Pointer vtable = VTABLES.computeIfAbsent(type, Face::newVtable);
    Face face = new Face(object, type, Windows.allocate(Native.POINTER_SIZE));
    face.pointer.setPointer(0, vtable);
    LIVE.put(Pointer.nativeValue(face.pointer), face);
    return face;
  }

  static @Nullable Face at(long address) {
    return LIVE.get(address);
  }

  /** Another interface of the object, to be called but not handed out. */
  Face as(ComInterface other) {
    return new Face(object, other, pointer);
  }

  void close() {
    LIVE.remove(Pointer.nativeValue(pointer));
    Windows.free(pointer);
  }

  /** The arguments are eight-byte cells, as native/com/bridge.h describes them. */
  int call(int slot, Pointer arguments) {
    if (slot >= type.firstSlot) {
      Member member = type.at(slot);
      long[] cells = arguments.getLongArray(0, member.parameters().size());
      Outcome outcome = object.run(new Call(type, member, cells, false));
      if (outcome.code() < 0) {
        Windows.leaveError(new WString(outcome.description().replace('\0', ' ')));
      }
      return outcome.code();
    }
    long[] cells = arguments.getLongArray(0, ComInterface.INHERITED.get(slot).length());
    return switch (slot) {
      case 0 -> object.queryInterface(Windows.pointer(cells[0]), Windows.pointer(cells[1]));
      case 1 -> object.addRef();
      case 2 -> object.release();
      case 3 -> Dispatch.getTypeInfoCount(Windows.pointer(cells[0]));
      case 4 -> Dispatch.getTypeInfo(Windows.pointer(cells[2]));
      case 5 ->
          new Dispatch(this)
              .getIdsOfNames(Windows.pointer(cells[1]), (int) cells[2], Windows.pointer(cells[4]));
      default ->
          new Dispatch(this)
              .invoke(
                  (int) cells[0],
                  (int) cells[3],
                  Windows.pointer(cells[4]),
                  Windows.pointer(cells[5]),
                  Windows.pointer(cells[6]),
                  Windows.pointer(cells[7]));
    };
  }

  private static Pointer newVtable(ComInterface type) {
    List<String> signatures = type.signatures();
    Pointer vtable = Windows.allocate(signatures.size() * Native.POINTER_SIZE);
    for (int slot = 0; slot < signatures.size(); slot++) {
      Pointer stub = Windows.findStub(new WString(signatures.get(slot)), slot);
      if (stub == null) {
        throw new IllegalStateException(
            "native/com/signatures.c lacks INBOUND " + signatures.get(slot) + " for slot " + slot);
      }
      vtable.setPointer((long) slot * Native.POINTER_SIZE, stub);
    }
    return vtable;
  }
}
