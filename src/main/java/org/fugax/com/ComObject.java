package org.fugax.com;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.capeopen.Identified;
import org.jspecify.annotations.Nullable;

/** What every CAPE-OPEN object has: IUnknown, identification and its last error. */
abstract class ComObject {
  private final Set<ComInterface> interfaces =
      EnumSet.of(
          ComInterface.DISPATCH,
          ComInterface.IDENTIFICATION,
          ComInterface.ERROR_INFO,
          ComInterface.AGILE);
  private final Map<ComInterface, Face> faces = new EnumMap<>(ComInterface.class);
  private final AtomicInteger references = new AtomicInteger();
  private final Identified identity;
  private volatile Outcome lastFailure = Outcome.SUCCESS;

  /** The place of the free-threaded marshaler, once COM has asked for it. Guarded by faces. */
  private @Nullable Pointer marshaler;

  ComObject(Identified identity, List<ComInterface> own) {
    this.identity = identity;
    interfaces.addAll(own);
    interfaces.addAll(
        EnumSet.range(ComInterface.ERROR_ROOT, ComInterface.ERROR_PROPERTY_NOT_AVAILABLE));
  }

  /** Answers a member of one of the subclass's own interfaces. */
  abstract void answer(Call call);

  /** Lets go of all that the object holds, on its last Release. */
  void dispose() {}

  final String name() {
    return identity.name();
  }

  static CapeException absent(Call call) {
    return CapeError.NO_IMPL.because("Fugax does not implement " + call.member.name() + ".");
  }

  final Set<ComInterface> interfaces() {
    return interfaces;
  }

  /** A new reference to the object's own IDispatch, which is also its IUnknown. */
  final Pointer publish() {
    return reference(ComInterface.DISPATCH);
  }

  private Pointer reference(ComInterface type) {
    synchronized (faces) {
      Face face = faces.computeIfAbsent(type, unopened -> Face.open(this, unopened));
      addRef();
      return face.pointer();
    }
  }

  final int queryInterface(@Nullable Pointer iid, @Nullable Pointer result) {
    if (result != null) {
      result.setPointer(0, null);
    }
    if (iid == null || result == null) {
      return Hresult.E_POINTER;
    }
    UUID asked = Windows.readGuid(iid);
    if (asked.equals(ComInterface.IMARSHAL)) {
      return queryMarshaler(result);
    }
    UUID wanted = asked.equals(ComInterface.IUNKNOWN) ? ComInterface.DISPATCH.iid : asked;
    for (ComInterface type : interfaces) {
      if (type.iid.equals(wanted) && type.base != ComInterface.Base.NONE) {
        result.setPointer(0, reference(type));
        return Hresult.S_OK;
      }
    }
    return Hresult.E_NOINTERFACE;
  }

  private int queryMarshaler(Pointer result) {
    Pointer self = publish();
    try {
      synchronized (faces) {
        if (marshaler == null) {
          marshaler = Windows.allocate(Native.POINTER_SIZE);
        }
        return Windows.queryMarshaler(self, marshaler, result);
      }
    } finally {
      release();
    }
  }

  final int addRef() {
    return references.incrementAndGet();
  }

  final int release() {
    int left = references.decrementAndGet();
    if (left == 0) {
      // The material may call us as it goes, and that must not free us twice.
      references.set(Integer.MAX_VALUE / 2);
      dispose();
      synchronized (faces) {
        if (marshaler != null) {
          Windows.releaseMarshaler(marshaler);
          Windows.free(marshaler);
        }
        faces.values().forEach(Face::close);
      }
    }
    return left;
  }

  /** Nothing is thrown from here: a failure is kept for the host to ask about. */
  final Outcome run(Call call) {
    String logged = CallLog.IS_ON ? CallLog.describe(this, call) : "";
    Outcome outcome;
    try {
      call.emptyResult();
      switch (call.owner) {
        case IDENTIFICATION -> identify(call);
        case ERROR_ROOT, ERROR_USER, ERROR_BAD_INV_ORDER -> lastFailure.describe(call);
        case ERROR_INFO -> call.answerByCode(leavesErrorsOf(call.required(0, "an IID")));
        default -> answer(call);
      }
      outcome = call.success() == Hresult.S_OK ? Outcome.SUCCESS : Outcome.FALSE;
    } catch (RuntimeException | Error thrown) {
      outcome = Outcome.of(thrown, call);
      lastFailure = outcome;
    }
    if (CallLog.IS_ON) {
      CallLog.write(logged, outcome);
    }
    return outcome;
  }

  /** Every member leaves an IErrorInfo when it fails. IDispatch has its EXCEPINFO instead. */
  private boolean leavesErrorsOf(Pointer iid) {
    UUID asked = Windows.readGuid(iid);
    return interfaces.stream().anyMatch(type -> type.iid.equals(asked) && !type.members.isEmpty());
  }

  private void identify(Call call) {
    boolean ofName = call.member.name().equals("ComponentName");
    if (!call.isSetter()) {
      call.answer(ofName ? identity.name() : identity.description());
    } else if (ofName) {
      identity.setName(call.string(0));
    } else {
      identity.setDescription(call.string(0));
    }
  }
}
