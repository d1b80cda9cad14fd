package org.fugax.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a workbook's number formats say of a cell. It stores 50 % as 0.5, and a date as a count of
 * days. No format rounds a value here.
 */
final class CellFormats {
  private enum Kind {
    NUMBER,
    PERCENTAGE,
    DATE
  }

  private static final int MOST_FORMATS = 100_000;
  private static final int LONGEST_FORMAT = 255;
  private static final int DAYS_UNTIL_YEAR_10000 = 2_958_466;
  private static final int SECONDS_PER_DAY = 86_400;

  /** Quoted text, an escaped or padding character, and a color or a locale in brackets. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");

  private final List<Kind> styles = new ArrayList<>();
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  void countDaysFrom1904() {
    dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
  }

  void read(XmlPart part) throws IOException {
    Map<Integer, Kind> defined = new HashMap<>();
    while (part.nextIn(0)) {
      boolean isFormats = part.is("numFmts");
      boolean isStyles = part.is("cellXfs");
      for (int list = part.depth(); (isFormats || isStyles) && part.nextIn(list); ) {
        String id = part.attribute("numFmtId");
        int number = id.isEmpty() ? 0 : Integer.parseInt(id);
        if (part.is("numFmt")) {
          defined.put(number, kindOf(part.attribute("formatCode")));
        } else if (part.is("xf")) {
          styles.add(defined.getOrDefault(number, builtIn(number)));
        }
        if (defined.size() + styles.size() > MOST_FORMATS) {
          throw Workbook.tooMuch(MOST_FORMATS + " cell formats");
        }
      }
    }
  }

  private static Kind builtIn(int id) {
    if (id == 9 || id == 10) {
      return Kind.PERCENTAGE;
    }
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? Kind.DATE : Kind.NUMBER;
  }

  private static Kind kindOf(String format) {
    String start = format.substring(0, Math.min(format.length(), LONGEST_FORMAT));
    String code = LITERAL.matcher(start).replaceAll("");
    if (code.contains("%")) {
      return Kind.PERCENTAGE;
    }
    return code.matches("(?is)[^#0?]*[ymdhs].*") && !code.matches("(?is).*(general|standard).*")
        ? Kind.DATE
        : Kind.NUMBER;
  }

  /** A finite number in this style, as text that reads back as the same double. */
  String show(double value, int style) {
    Kind kind = style >= 0 && style < styles.size() ? styles.get(style) : Kind.NUMBER;
    if (kind == Kind.DATE && value >= 0 && value < DAYS_UNTIL_YEAR_10000) {
      LocalDateTime time = dayZero.plusSeconds(Math.round(value * SECONDS_PER_DAY));
      if (value < 1) {
        return time.format(DateTimeFormatter.ISO_LOCAL_TIME);
      }
      return value == Math.rint(value)
          ? time.format(DateTimeFormatter.ISO_LOCAL_DATE)
          : time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME).replace('T', ' ');
    }
    BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true));
    return kind == Kind.PERCENTAGE ? plain(digits.scaleByPowerOfTen(2)) + "%" : plain(digits);
  }

  private static String plain(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    return Math.abs(digits.scale()) <= 20 ? digits.toPlainString() : digits.toString();
  }
}
