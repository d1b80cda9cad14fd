package org.fugax.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.text.UserText;

/** Finds compounds of the database as the user types. */
final class CompoundSearch {
  private CompoundSearch() {}

  /**
   * The compound that the text names comes first, then names that begin with it, short ones first.
   */
  static List<Compound> find(String text) {
    String wanted = UserText.trim(text).toLowerCase(Locale.ROOT);
    Optional<String> named = CompoundDatabase.find(text).map(Compound::name);
    return CompoundDatabase.all().stream()
        .filter(each -> named.equals(Optional.of(each.name())) || each.mentions(wanted))
        .sorted(
            Comparator.comparing((Compound each) -> !named.equals(Optional.of(each.name())))
                .thenComparing(each -> !each.name().toLowerCase(Locale.ROOT).startsWith(wanted))
                .thenComparing(each -> wanted.isEmpty() ? 0 : each.name().length()))
        .toList();
  }
}
