package org.fugax.compound;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fugax.text.Suggestions;

/** Says why a name selects no compound, and what to write instead. */
final class UnknownCompound {
  private static final int MOST_SUGGESTED = 3;

  private record Suggestion(String text, int edits) {}

  private UnknownCompound() {}

  static String explain(String name, List<CompoundRow> rows) {
    String key = CompoundNames.key(name);
    if (key.isEmpty()) {
      return "A compound's name is blank. Give a name, CAS number or formula, such as methane.";
    }
    List<String> meanings =
        rows.stream().filter(row -> mayMean(key, row)).map(row -> row.name).toList();
    if (!meanings.isEmpty()) {
      return "The compound name "
          + quote(name)
          + " is ambiguous. If you mean "
          + either(meanings)
          + ", write that name.";
    }
    if (key.matches("r[45]\\d\\d[a-z]?")) {
      return "The refrigerant " + quote(name) + " is a blend. Give its components instead.";
    }
    if (key.matches("\\d{2,7}-\\d\\d-\\d")) {
      // A near CAS number belongs to an unrelated substance, so none is suggested.
      return "Unknown compound "
          + quote(name)
          + (checkDigitHolds(key)
              ? ": no compound in the database has this CAS number. Give its Tc, Pc and omega in a"
                  + " package file."
              : ": the check digit of this CAS number is wrong. Look for a typing error.");
    }
    return "Unknown compound " + quote(name) + ". Did you mean " + either(nearest(key, rows)) + "?";
  }

  private static boolean mayMean(String key, CompoundRow row) {
    return Stream.concat(row.formula.stream(), row.looseNames.stream())
        .map(CompoundNames::key)
        .anyMatch(key::equals);
  }

  private static boolean checkDigitHolds(String cas) {
    String digits = cas.replace("-", "");
    int last = digits.length() - 1;
    int sum = 0;
    for (int i = 0; i < last; i++) {
      sum += (last - i) * (digits.charAt(i) - '0');
    }
    return sum % 10 == digits.charAt(last) - '0';
  }

  /** The compounds that tie for the fewest edits from the key. */
  private static List<String> nearest(String key, List<CompoundRow> rows) {
    List<Suggestion> ranked = new ArrayList<>();
    for (CompoundRow row : rows) {
      ranked.add(nearestSpelling(key, row));
    }
    ranked.sort(Comparator.comparingInt(Suggestion::edits));
    int fewest = ranked.get(0).edits();
    return ranked.stream()
        .limit(MOST_SUGGESTED)
        .filter(suggestion -> suggestion.edits() == fewest)
        .map(Suggestion::text)
        .toList();
  }

  private static Suggestion nearestSpelling(String key, CompoundRow row) {
    Suggestion best = new Suggestion(row.name, edits(key, row.name));
    for (String synonym : row.synonyms) {
      int edits = edits(key, synonym);
      if (edits < best.edits()) {
        best = new Suggestion(row.name + " (" + synonym + ")", edits);
      }
    }
    return best;
  }

  private static int edits(String key, String known) {
    return Suggestions.distance(key, CompoundNames.key(known));
  }

  private static String either(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }
}
