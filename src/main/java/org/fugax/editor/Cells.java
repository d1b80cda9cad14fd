package org.fugax.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugax.definition.Json;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** Values to and from the text of a cell, in any locale. A blank cell is no value. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Cells() {}

  static String show(Optional<Json> value) {
    return value.map(Cells::show).orElse("");
  }

  private static String show(Json value) {
    return value.isList() || value.isObject()
        ? value.items().stream().map(Cells::show).collect(Collectors.joining(" "))
        : value.asText();
  }

  static Optional<Json> text(String cell) {
    String text = UserText.trim(cell);
    return text.isEmpty() ? Optional.empty() : Optional.of(Json.of(text));
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  /** With a decimal point or comma. */
  static Optional<Json> number(String cell) {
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
    return Optional.of(Json.of(value));
  }

  /** Parted by spaces, by semicolons, or by a comma and a space. */
  static Optional<Json> numbers(String cell) {
    List<Json> list = new ArrayList<>();
    for (String part : cell.split(",?[\\s;]+", -1)) {
      number(part).ifPresent(list::add);
    }
    return list.isEmpty() ? Optional.empty() : Optional.of(Json.of(list));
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
