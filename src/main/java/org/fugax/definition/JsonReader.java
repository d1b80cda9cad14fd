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
import java.util.Objects;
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

  private final JsonParser parser;
  private final String origin;
  private int valueCount;
  private int objectCount;

  private JsonReader(JsonParser parser, String origin) {
    this.parser = parser;
    this.origin = origin;
  }

  static JsonValue read(Reader json, String origin) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      return new JsonReader(parser, origin).document();
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** For a text that has been accepted, where its tree is wanted. */
  static JsonParser parser(Reader json) throws IOException {
    return FACTORY.createParser(json);
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InvalidInputException(
            origin + " is empty. The smallest package is {\"compounds\": [\"methane\"]}.");
      }
      JsonValue root = value(null, origin, 1);
      if (parser.nextToken() != null) {
        throw error("more follows the end of the package. Remove it, or check the braces above.");
      }
      return root;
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

  private JsonValue value(@Nullable JsonValue parent, String step, int depth) throws IOException {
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
    JsonValue value = new JsonValue(parent, step, line, content(token));
    if (parent != null) {
      parent.add(value);
    }
    for (int count = 1; token.isStructStart() && !parser.nextValue().isStructEnd(); count++) {
      if (token == JsonToken.START_OBJECT && count > MOST_KEYS) {
        throw error("an object has more than " + MOST_KEYS + " keys. Check that it is a package.");
      }
      value(value, token == JsonToken.START_OBJECT ? parser.currentName() : "", depth + 1);
    }
    return value;
  }

  private @Nullable Object content(JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> JsonValue.emptyObject();
      case START_ARRAY -> JsonValue.emptyList();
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
