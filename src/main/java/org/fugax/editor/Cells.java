package org.fugax.editor;

import static org.fugax.editor.Entry.NODES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** Values to and from the text of a cell, in any locale. A blank cell is no value. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Cells() {}

  static String show(Optional<JsonNode> value) {
    return value.map(Cells::show).orElse("");
  }

  private static String show(JsonNode value) {
    if (value.isNumber()) {
      return show(value.asDouble());
    }
    if (value.isValueNode()) {
      return value.asText();
    }
    List<String> parts = new ArrayList<>();
    value.forEach(part -> parts.add(show(part)));
    return String.join(" ", parts);
  }

  /** Digits that read back as the same double. */
  static String show(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    return exponent >= -4 && exponent < 10
        ? exact.toPlainString()
        : exact.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  static Optional<JsonNode> text(String cell) {
    String text = UserText.trim(cell);
    return text.isEmpty() ? Optional.empty() : Optional.of(NODES.textNode(text));
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  /** With a decimal point or comma. */
  static Optional<JsonNode> number(String cell) {
    String text = plain(cell);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw new InvalidInputException(
          UserText.quote(text) + " can be read in two ways. Write a decimal point, or no mark.");
    }
    double value = isNumber(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          UserText.quote(text)
              + " is not a number. Write it as 0.012 or 4.6e6, with no unit or thousands mark.");
    }
    return Optional.of(NODES.numberNode(value));
  }

  /** Parted by spaces, by semicolons, or by a comma and a space. */
  static Optional<JsonNode> numbers(String cell) {
    ArrayNode list = NODES.arrayNode();
    for (String part : cell.split(",?[\\s;]+", -1)) {
      number(part).ifPresent(list::add);
    }
    return list.isEmpty() ? Optional.empty() : Optional.of(list);
  }

  private static String plain(String cell) {
    return UserText.trim(cell).replace('\u2212', '-');
  }

  /** For the clipboard: text that a spreadsheet would run gets an apostrophe before it. */
  static String forSpreadsheet(String cell) {
    String text = UserText.printable(cell);
    return text.matches("[=+\\-@\"].*") && !isNumber(text) ? "'" + text : text;
  }
}
