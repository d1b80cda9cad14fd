package org.fugax.com;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.fugax.capeopen.CapeException;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/** The record of each call, which the environment variable FUGAX_LOG switches on. */
final class CallLog {
  static final boolean IS_ON =
      !List.of("", "0", "off", "no", "false")
          .contains(variable("FUGAX_LOG", "").strip().toLowerCase(Locale.ROOT));

  private CallLog() {}

  /** Asked by name, since Java's map of the variables minds their case and Windows does not. */
  private static String variable(String name, String ifUnset) {
    return Objects.requireNonNullElse(System.getenv(name), ifUnset);
  }

  /** The log's own folder, as native/jvm/log.c finds it; null while the record is off. */
  static @Nullable Path folder() {
    String local = variable("LOCALAPPDATA", System.getProperty("java.io.tmpdir"));
    try {
      return IS_ON ? Path.of(local, "Fugax") : null;
    } catch (InvalidPathException noLogEither) {
      return null;
    }
  }

  /** The call with its inputs, which must be read before it can change them. */
  static String describe(ComObject object, Call call) {
    String member = (call.isSetter() ? "put_" : "") + call.member.name();
    StringJoiner text =
        new StringJoiner(
            ", ", UserText.quote(object.name()) + " " + call.owner.title + "." + member + "(", ")");
    for (int i = 0; i < call.member.parameters().size(); i++) {
      switch (call.member.parameters().get(i)) {
        case STRING -> text.add(UserText.quote(call.string(i)));
        case INT, LONG, FLAG -> text.add(Integer.toString(call.integer(i)));
        case DOUBLE -> text.add(Double.toString(call.number(i)));
        case VARIANT -> text.add(variant(call, i));
        case OBJECT, STREAM -> text.add(call.object(i) == null ? "null" : "object");
        default -> {}
      }
    }
    return text.toString();
  }

  private static String variant(Call call, int position) {
    try {
      return call.strings(position).stream().map(UserText::quote).toList().toString();
    } catch (CapeException notTexts) {
      try {
        return Arrays.toString(call.numbers(position));
      } catch (CapeException notNumbers) {
        return "unreadable";
      }
    }
  }

  static void write(String call, Outcome outcome) {
    Windows.writeLog(
        outcome.code() < 0
            ? call + " -> " + outcome.name() + ": " + outcome.description()
            : call + (outcome.code() == Hresult.S_OK ? " -> S_OK" : " -> S_FALSE"));
  }
}
