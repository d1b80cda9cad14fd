package org.fugax.com;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;

/** How a call ended, in the terms of ECapeRoot and ECapeUser. */
record Outcome(int code, String name, String description, String interfaceName, String operation) {
  static final String SCOPE = "Fugax";
  static final Outcome SUCCESS = new Outcome(Hresult.S_OK, "", "No error has occurred.", "", "");

  static final Outcome FALSE = new Outcome(Hresult.S_FALSE, "", SUCCESS.description(), "", "");

  private static final int MOST_KINDS = 500;
  private static final Set<Object> LOGGED = ConcurrentHashMap.newKeySet();

  static Outcome of(Throwable thrown, Call call) {
    CapeException failure = CapeException.from(thrown);
    int code = failure.error().code();
    String name = failure.error().title();
    String description = failure.getMessage();
    if (thrown instanceof Call.NullArgument) {
      code = Hresult.E_POINTER;
      name = CapeError.INVALID_ARGUMENT.title();
      description = String.valueOf(thrown.getMessage());
    } else if (failure.error() == CapeError.UNKNOWN) {
      logOnce(call.member.name(), failure, thrown);
    } else if (failure.error() == CapeError.PERSISTENCE) {
      // Hosts seldom ask ECapeUser about a stream.
      Windows.writeLog(call.member.name() + ": " + description);
    }
    return new Outcome(code, name, description, call.owner.title, call.member.name());
  }

  /** A kind of failure is the call that the host refused, or the place of a fault of ours. */
  private static void logOnce(String member, CapeException failure, Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    Object kind =
        failure.refusal().isPresent()
            ? failure.refusal().get()
            : trace.length == 0 ? failure.getMessage() : List.of(thrown.getClass(), trace[0]);
    if (LOGGED.size() < MOST_KINDS && LOGGED.add(kind)) {
      Windows.writeLog(
          member + ": " + failure.getMessage() + (trace.length == 0 ? "" : " " + List.of(trace)));
    }
  }

  /** Answers a getter of one of the error interfaces. */
  void describe(Call call) {
    switch (call.member.name()) {
      case "code" -> call.answer(code);
      case "name" -> call.answer(name);
      case "description" -> call.answer(description);
      case "scope" -> call.answer(SCOPE);
      case "interfaceName" -> call.answer(interfaceName);
      case "operation" -> call.answer(operation);
      case "moreInfo" -> call.answer("See docs\\troubleshooting.md in the folder of fugax.dll.");
      case "requestedOperation" -> call.answer("SetMaterial");
      default -> throw ComObject.absent(call);
    }
  }
}
