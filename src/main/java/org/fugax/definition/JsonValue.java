package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;
import org.fugax.text.Suggestions;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file. It knows where it stands, so each check can name the place. */
final class JsonValue {
  static final int LONGEST_NAME = 200;

  private record Members(Map<String, JsonValue> byKey) {}

  private record Entries(List<JsonValue> inOrder) {}

  /** The step from the parent: a key, or empty in a list. For the root, the file's name. */
  private final String step;

  private final @Nullable JsonValue parent;
  private final int line;

  /** Members, Entries, String, Double, Boolean or null. */
  private final @Nullable Object content;

  JsonValue(@Nullable JsonValue parent, String step, int line, @Nullable Object content) {
    this.parent = parent;
    this.step = step;
    this.line = line;
    this.content = content;
  }

  static Object emptyObject() {
    return new Members(new LinkedHashMap<>(4));
  }

  static Object emptyList() {
    return new Entries(new ArrayList<>(2));
  }

  /** Adds a value to this object or list while the file is read. */
  void add(JsonValue child) {
    if (content instanceof Entries entries) {
      entries.inOrder().add(child);
      return;
    }
    JsonValue earlier = members().putIfAbsent(child.step, child);
    if (earlier != null) {
      throw child.error("the key is given twice, first on line " + earlier.line + ". Remove one.");
    }
  }

  int line() {
    return line;
  }

  boolean isText() {
    return content instanceof String;
  }

  /** Whether this is text such as "46 bar". */
  boolean hasUnit() {
    return content instanceof String text && Quantity.hasUnit(text);
  }

  boolean isObject() {
    return content instanceof Members;
  }

  Optional<JsonValue> find(String key) {
    return Optional.ofNullable(members().get(key));
  }

  /** The value of a key that must be there; the example shows the user what to add. */
  JsonValue require(String key, String example) {
    return find(key)
        .orElseThrow(
            () -> error(quote(key) + " is missing. Add it, as in " + quote(key) + ": " + example));
  }

  List<String> keys() {
    return List.copyOf(members().keySet());
  }

  void allowOnly(List<String> known) {
    members()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                throw value.error(
                    "unknown key. Did you mean "
                        + quote(Suggestions.nearest(key, known).orElseThrow())
                        + "? The keys here are "
                        + String.join(", ", known)
                        + ".");
              }
            });
  }

  List<JsonValue> list() {
    if (content instanceof Entries entries) {
      return entries.inOrder();
    }
    throw mustBe("a list in [ ]");
  }

  /** Text that can stand as a name anywhere: not empty, not long, and on one line. */
  String name() {
    if (!(content instanceof String text)) {
      throw mustBe("text in double quotes");
    }
    String name = UserText.trim(text);
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw mustBe("a name of 1 to " + LONGEST_NAME + " characters");
    }
    if (!UserText.printable(name).equals(name)) {
      throw mustBe("a name without line breaks or control characters");
    }
    return name;
  }

  /** Any text, made fit for one line. */
  String text() {
    if (content instanceof String text) {
      return UserText.printable(text);
    }
    throw mustBe("text in double quotes");
  }

  /** The value as maps, lists, strings, doubles and booleans. */
  Object plain() {
    if (content instanceof Members members) {
      Map<String, Object> map = new LinkedHashMap<>();
      members.byKey().forEach((key, value) -> map.put(key, value.plain()));
      return map;
    }
    return content instanceof Entries entries
        ? entries.inOrder().stream().map(JsonValue::plain).toList()
        : Objects.requireNonNull(content);
  }

  boolean bool() {
    if (content instanceof Boolean value) {
      return value;
    }
    throw mustBe("true or false, without quotes");
  }

  double number() {
    return number(value -> true, "a number");
  }

  /** A finite number that passes the test, which the requirement puts into words. */
  double number(DoublePredicate test, String requirement) {
    if (content instanceof Double value && Double.isFinite(value) && test.test(value)) {
      return value;
    }
    throw mustBe(isText() ? requirement + ", without quotes or a unit" : requirement);
  }

  /** A bare number in SI, or text such as "46 bar", whose value in SI passes the test. */
  double quantity(Dimension dimension, DoublePredicate test, String requirement) {
    if (!(content instanceof String text)) {
      return number(test, requirement);
    }
    double si = check(() -> Quantity.parse(text, dimension)).si();
    if (!test.test(si)) {
      throw mustBe(requirement);
    }
    return si;
  }

  double[] numbers() {
    return list().stream().mapToDouble(JsonValue::number).toArray();
  }

  /** Runs a look-up or a check from elsewhere, and gives its complaint this value's place. */
  <T> T check(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(about(e.getMessage()), e);
    }
  }

  InvalidInputException mustBe(String requirement) {
    return error("must be " + requirement + ", but is " + description() + ".");
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(about(message));
  }

  /** The message after its place, as in: gas.json, line 7, compounds > C11+ > Tc: ... */
  String about(String message) {
    List<String> path = new ArrayList<>();
    JsonValue value = this;
    for (; value.parent != null; value = value.parent) {
      path.add(0, value.labelIn(value.parent));
    }
    String keys = path.isEmpty() ? "" : ", " + String.join(" > ", path);
    return value.step + ", line " + line + keys + ": " + message;
  }

  private String labelIn(JsonValue container) {
    if (!(container.content instanceof Entries entries)) {
      return step.matches("\\w{1,40}") ? step : quote(step);
    }
    JsonValue name = content instanceof Members members ? members.byKey().get("name") : null;
    return name != null && name.content instanceof String text
        ? quote(text)
        : "entry " + (entries.inOrder().indexOf(this) + 1);
  }

  private Map<String, JsonValue> members() {
    if (content instanceof Members members) {
      return members.byKey();
    }
    throw mustBe("an object in { }");
  }

  private String description() {
    if (content instanceof String text) {
      return "the text " + quote(text);
    }
    if (content instanceof Double value) {
      return Double.isNaN(value) ? "not a number" : Numbers.brief(value);
    }
    if (content instanceof Entries entries) {
      return "a list of " + entries.inOrder().size();
    }
    return isObject() ? "an object" : String.valueOf(content);
  }
}
