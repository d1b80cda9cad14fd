package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeObject;
import org.fugax.com.HostObject.Method;
import org.jspecify.annotations.Nullable;

/** An object that a flowsheet holds: it adds ICapeUtilities and the stream interfaces. */
abstract class StoredObject extends ComObject {
  private static final List<ComInterface> LIFE_CYCLE =
      List.of(
          ComInterface.UTILITIES,
          ComInterface.PERSIST,
          ComInterface.PERSIST_STREAM,
          ComInterface.PERSIST_STREAM_INIT);

  final UUID clsid;
  private final CapeObject model;
  private final Object contextLock = new Object();
  private @Nullable HostObject diagnostic;

  /** The class is the registered one that made the object. */
  StoredObject(CapeObject model, UUID clsid, ComInterface... own) {
    super(model, Stream.concat(LIFE_CYCLE.stream(), Stream.of(own)).toList());
    this.model = model;
    this.clsid = clsid;
    model.diagnostics().logTo(Windows::writeLog, CallLog.folder());
  }

  abstract void answerOwn(Call call);

  void parameters(Call call) {
    throw CapeError.NO_IMPL.because("This object has no parameters. Edit a package to change it.");
  }

  abstract void edit(Call call);

  @Override
  void dispose() {
    terminate();
  }

  private void terminate() {
    model.terminate();
    setContext(null);
  }

  @Override
  final void answer(Call call) {
    switch (call.owner) {
      case UTILITIES -> utility(call);
      case PERSIST, PERSIST_STREAM, PERSIST_STREAM_INIT -> persist(call);
      default -> answerOwn(call);
    }
  }

  private void utility(Call call) {
    switch (call.member.name()) {
      // Hosts skip and repeat these. An object is ready from the start, and needs no context.
      case "Initialize" -> {}
      case "simulationContext" -> setContext(call.object(0));
      case "Terminate" -> terminate();
      case "parameters" -> parameters(call);
      case "Edit" -> edit(call);
      default -> throw absent(call);
    }
  }

  private void setContext(@Nullable Pointer context) {
    HostObject next =
        context == null ? null : HostObject.query(context, ComInterface.DIAGNOSTIC).orElse(null);
    HostObject previous;
    synchronized (contextLock) {
      previous = diagnostic;
      diagnostic = next;
    }
    if (next == null || !next.equals(previous)) {
      model.diagnostics().tell(next == null ? null : this::logMessage);
    }
    if (previous != null) {
      previous.release();
    }
  }

  private void logMessage(String message) {
    HostObject listener;
    synchronized (contextLock) {
      listener = diagnostic == null ? null : diagnostic.share();
    }
    if (listener != null) {
      try (Scratch scratch = new Scratch()) {
        listener.call(Method.of(ComInterface.DIAGNOSTIC, "LogMessage"), scratch.string(message));
      } finally {
        listener.release();
      }
    }
  }

  private void persist(Call call) {
    switch (call.member.name()) {
      case "InitNew" -> {}
      case "GetClassID" -> Windows.writeGuid(call.output(0), clsid);
      case "IsDirty" -> call.answerByCode(model.isDirty());
      case "GetSizeMax" -> call.output(0).setLong(0, model.save().length);
      case "Load" -> model.load(new HostBytes(call.required(0, "a stream")));
      case "Save" -> {
        new HostBytes(call.required(0, "a stream")).write(model.save());
        if (call.integer(1) != 0) {
          model.markSaved();
        }
      }
      default -> throw absent(call);
    }
  }
}
