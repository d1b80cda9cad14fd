package org.fugax.com;

import com.sun.jna.Pointer;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.capeopen.ProcessStream;
import org.jspecify.annotations.Nullable;

/** A flowsheet's material at a port of ours, by whichever Thermo version it has. */
abstract class HostStream implements ProcessStream {
  /** The pointer that the host gave, and wants back as the connected object. */
  private final HostObject object;

  private boolean gone;

  /** Takes over the reference. */
  HostStream(HostObject object) {
    this.object = object;
  }

  /** Version 1.1 if it offers both. */
  static HostStream of(Pointer object) {
    if (HostObject.offers(object, ComInterface.MATERIAL)) {
      return new HostStream11(HostObject.keep(object));
    }
    if (HostObject.offers(object, ComInterface.MATERIAL_10)) {
      return new HostStream10(HostObject.keep(object));
    }
    throw CapeError.INVALID_ARGUMENT.because(
        "The object is not a material of Thermo 1.1 or 1.0. Connect a material stream.");
  }

  abstract void setPhaseFraction(String phase, double value);

  @Override
  public final void emptyPhases() {
    ifAllowed(() -> presentPhases().forEach(phase -> ifAllowed(() -> setPhaseFraction(phase, 0))));
  }

  /** For a call that some hosts need and others refuse. The separator checks what comes of it. */
  static void ifAllowed(Runnable call) {
    try {
      call.run();
    } catch (CapeException refused) {
      // Such a host does without.
    }
  }

  /** The connected object, which cannot go meanwhile; null if the port has let go of it. */
  final @Nullable Pointer newReference() {
    synchronized (object) {
      if (gone) {
        return null;
      }
      object.share();
    }
    try {
      return object.lend();
    } finally {
      object.release();
    }
  }

  @Override
  public final boolean isSameAs(ProcessStream other) {
    if (!(other instanceof HostStream stream)) {
      return false;
    }
    // Both are held, since a proxy that is made for this thread would leave its address to the
    // next.
    HostObject one = identity();
    HostObject another = stream.identity();
    one.release();
    another.release();
    return one.equals(another);
  }

  private HostObject identity() {
    return HostObject.query(object.pointer(), ComInterface.IUNKNOWN).orElseGet(object::share);
  }

  @Override
  public void release() {
    synchronized (object) {
      gone = true;
    }
    object.release();
  }
}
