package org.fugax.definition;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.fugax.definition.Wording.Layout;
import org.fugax.error.InvalidInputException;
import org.fugax.text.FileErrors;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/** Parses JSON as people type it, with comments and trailing commas, in bounded memory. */
final class JsonReader {
  static final int DEEPEST_NESTING = 16;
  static final int MOST_VALUES = 500_000;
  static final int LONGEST_TEXT = 100_000;

  // Objects and keys weigh more than numbers. No valid package comes near these within MOST_VALUES.
  private static final int MOST_OBJECTS = 125_000;
  private static final int MOST_KEYS = 1000;

  // NaN and Infinity are let through the parser so that their refusal can name the key.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LONGEST_TEXT).build())
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  /** A package that is only calculated with is spared the memory of its wording. */
  enum Keep {
    /** Only checks the syntax and the limits. */
    NOTHING,
    VALUES,
    WORDING
  }

  private final JsonParser parser;
  private final CommentScanner comments;
  private final Keep keep;
  private final String origin;
  private int tokenCount;
  private int valueCount;
  private int objectCount;

  private JsonReader(JsonParser parser, CommentScanner comments, Keep keep, String origin) {
    this.parser = parser;
    this.comments = comments;
    this.keep = keep;
    this.origin = origin;
  }

  static Json read(Reader json, String origin, Keep keep) {
    CommentScanner comments = new CommentScanner(json);
    try (JsonParser parser = FACTORY.createParser(keep == Keep.WORDING ? comments : json)) {
      return new JsonReader(parser, comments, keep, origin).document();
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  private Json document() throws IOException {
    try {
      if (next() == null) {
        throw new InvalidInputException(
            origin + " is empty. The smallest package is {\"compounds\": [\"methane\"]}.");
      }
      Json root = value(null, origin, 0, 1);
      if (parser.currentToken() != null) {
        throw error("more follows the end of the package. Remove it, or check the braces above.");
      }
      String ending = root.wording.after() + comments.before(tokenCount);
      return new Json(root.content, root.line, root.wording.withAfter(ending));
    } catch (StreamConstraintsException e) {
      throw error("a number, a key or a text is far too long. Shorten it.");
    } catch (JsonProcessingException e) {
      throw error(
          Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()),
          "not valid JSON: "
              + cause(e)
              + ". Check the commas, brackets and straight double quotes here and just before;"
              + " a number takes a decimal point, and goes in quotes if it has a unit.");
    }
  }

  private @Nullable JsonToken next() throws IOException {
    tokenCount++;
    return parser.nextToken();
  }

  /** Reads the value at the current token, and moves to the token after it. */
  private Json value(@Nullable JsonValue parent, String step, int index, int depth)
      throws IOException {
    if (depth > DEEPEST_NESTING) {
      throw error("nested deeper than the limit of " + DEEPEST_NESTING + ". Check the brackets.");
    }
    if (++valueCount > MOST_VALUES) {
      throw error("more than the limit of " + MOST_VALUES + " values. Leave out pairs with kij 0.");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT && ++objectCount > MOST_OBJECTS) {
      throw error(
          "more than the limit of " + MOST_OBJECTS + " objects. Leave out pairs with kij 0.");
    }
    int line = parser.currentTokenLocation().getLineNr();
    Json json = new Json(content(token), line, Wording.NONE);
    Json earlier = parent == null ? null : parent.json.members().get(step);
    if (earlier != null) {
      throw new JsonValue(json, parent, step, index)
          .error("the key is given twice, first on line " + earlier.line + ". Remove one.");
    }
    String digits = keep == Keep.WORDING && token.isNumeric() ? parser.getText() : "";
    String before = comments.before(tokenCount);
    String opening = "";
    if (token.isStructStart()) {
      next();
      opening = comments.trailing(tokenCount - 1);
      fill(new JsonValue(json, parent, step, index), depth);
    }
    String closing = comments.before(tokenCount);
    next();
    if (keep != Keep.WORDING) {
      return keep == Keep.NOTHING && token.isStructStart()
          ? new Json(null, line, Wording.NONE)
          : json;
    }
    List<Json> items = json.items();
    Layout layout =
        items.isEmpty() || items.get(0).line == line ? Layout.ONE_LINE : Layout.LINE_EACH;
    String after = comments.trailing(tokenCount - 1);
    if (token.isScalarValue() && digits.isEmpty() && before.isEmpty() && after.isEmpty()) {
      return json;
    }
    Wording wording = new Wording(digits, layout, before, opening, closing, after);
    return new Json(
        json.isList() ? new Json.Entries(List.copyOf(items)) : json.content, line, wording);
  }

  /** Reads the entries of a list or an object, up to its closing bracket. */
  private void fill(JsonValue owner, int depth) throws IOException {
    for (int index = 0; !parser.currentToken().isStructEnd(); index++) {
      if (owner.isObject()) {
        String key = parser.currentName();
        next();
        if (index >= MOST_KEYS) {
          throw error(
              "an object has more than " + MOST_KEYS + " keys. Check that it is a package.");
        }
        owner.json.members().put(key, value(owner, key, index, depth + 1));
      } else {
        Json item = value(owner, "", index, depth + 1);
        if (keep != Keep.NOTHING) {
          owner.json.items().add(item);
        }
      }
    }
  }

  private @Nullable Object content(JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> new Json.Members(new LinkedHashMap<>(4));
      case START_ARRAY -> new Json.Entries(new ArrayList<>(2));
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  /** The parser's complaint without its advice to programmers. */
  private static String cause(JsonProcessingException e) {
    String message = Objects.requireNonNullElse(e.getOriginalMessage(), "");
    return UserText.printable(
        message
            .replaceAll("\\[Source: .*?line: (\\d+)[^\\]]*\\]", "line $1")
            .replaceAll(" \\(code \\d+[^)]*\\)", "")
            .replaceAll(": (was expecting \\(|expected a valid value).*", "")
            .replaceAll("[:,]? (enable `|\\(consider enabling).*", ""));
  }

  private InvalidInputException error(String message) {
    return error(parser.currentLocation(), message);
  }

  private InvalidInputException error(JsonLocation at, String message) {
    return new InvalidInputException(
        origin + ", line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + message);
  }
}
