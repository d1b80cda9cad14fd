package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** A value of a package and the way to it, so that each check can name the place. */
final class JsonValue {
  static final int LONGEST_NAME = 200;

  final Json json;
  private final @Nullable JsonValue parent;

  /** The step from an object: a key. For the root, the file's name. */
  private final String step;

  /** The step from a list. */
  private final int index;

  JsonValue(Json json, @Nullable JsonValue parent, String step, int index) {
    this.json = json;
    this.parent = parent;
    this.step = step;
    this.index = index;
  }

  static JsonValue root(Json json, String origin) {
    return new JsonValue(json, null, origin, 0);
  }

  int line() {
    return json.line;
  }

  boolean isText() {
    return json.content instanceof String;
  }

  /** Whether this is text such as "46 bar". */
  boolean hasUnit() {
    return json.content instanceof String text && Quantity.hasUnit(text);
  }

  boolean isObject() {
    return json.isObject();
  }

  Optional<JsonValue> find(String key) {
    Json member = members().get(key);
    return member == null ? Optional.empty() : Optional.of(new JsonValue(member, this, key, 0));
  }

  Optional<JsonValue> find(PackageKey key) {
    return find(key.id());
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
    for (String key : members().keySet()) {
      if (!known.contains(key)) {
        throw require(key, "")
            .error(
                "unknown key. Did you mean "
                    + quote(Suggestions.nearest(key, known).orElseThrow())
                    + "? The keys here are "
                    + String.join(", ", known)
                    + ".");
      }
    }
  }

  List<JsonValue> list() {
    if (!json.isList()) {
      throw mustBe("a list in [ ]");
    }
    List<JsonValue> entries = new ArrayList<>(json.items().size());
    for (Json item : json.items()) {
      entries.add(new JsonValue(item, this, "", entries.size()));
    }
    return entries;
  }

  /** Text that can stand as a name anywhere: not empty, not long, and on one line. */
  String name() {
    if (!(json.content instanceof String text)) {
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
    if (json.content instanceof String text) {
      return UserText.printable(text);
    }
    throw mustBe("text in double quotes");
  }

  boolean bool() {
    if (json.content instanceof Boolean value) {
      return value;
    }
    throw mustBe("true or false, without quotes");
  }

  double number() {
    return number(value -> true, "a number");
  }

  /** A finite number that passes the test, which the requirement puts into words. */
  double number(DoublePredicate test, String requirement) {
    if (json.content instanceof Double value && Double.isFinite(value) && test.test(value)) {
      return value;
    }
    throw mustBe(isText() ? requirement + ", without quotes or a unit" : requirement);
  }

  /** A bare number in SI, or text such as "46 bar", whose value in SI passes the test. */
  double quantity(Dimension dimension, DoublePredicate test, String requirement) {
    if (!(json.content instanceof String text)) {
      return number(test, requirement);
    }
    double si = check(() -> Quantity.parse(text, dimension)).si();
    if (!test.test(si)) {
      throw mustBe(requirement);
    }
    return si;
  }

  double[] numbers() {
    List<JsonValue> entries = list();
    double[] numbers = new double[entries.size()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = entries.get(k).number();
    }
    return numbers;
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
    return value.step + (line() == 0 ? "" : ", line " + line()) + keys + ": " + message;
  }

  private String labelIn(JsonValue container) {
    if (container.isObject()) {
      return step.matches("\\w{1,40}") ? step : quote(step);
    }
    Json name = json.members().get("name");
    return name != null && name.content instanceof String text
        ? quote(text)
        : "entry " + (index + 1);
  }

  private Map<String, Json> members() {
    if (isObject()) {
      return json.members();
    }
    throw mustBe("an object in { }");
  }

  private String description() {
    if (json.content instanceof String text) {
      return "the text " + quote(text);
    }
    if (json.content instanceof Double value) {
      return Double.isNaN(value) ? "not a number" : Numbers.brief(value);
    }
    if (json.isList()) {
      return "a list of " + json.items().size();
    }
    return isObject() ? "an object" : json.asText();
  }
}
