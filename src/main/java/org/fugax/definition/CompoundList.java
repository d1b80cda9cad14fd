package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Species;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Suggestions;

/** The compounds of a package while it is read: each only once, and found by any of its names. */
final class CompoundList {
  static final int MOST_COMPOUNDS = 1000;

  private final List<Species> species = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();

  /** An empty list that is going to hold this many compounds. */
  CompoundList(int count) {
    if (count == 0) {
      throw new InvalidInputException("a package needs a compound. Name one, such as \"methane\".");
    }
    if (count > MOST_COMPOUNDS) {
      throw new InvalidInputException(
          count + " compounds are more than the limit of " + MOST_COMPOUNDS + ". Lump some.");
    }
  }

  /** Adds a compound and returns its index. */
  int add(Species added) {
    Compound compound = added.compound();
    int index = species.size();
    Optional<Integer> earlier = named(compound.name()).or(() -> sameSubstance(compound));
    if (earlier.isPresent()) {
      throw new InvalidInputException(
          quote(compound.name())
              + " is listed twice: it is the same compound as "
              + quote(names().get(earlier.get()))
              + ". Remove one.");
    }
    byName.put(key(compound.name()), index);
    species.add(added);
    return index;
  }

  int indexOf(String name) {
    return named(name)
        .or(() -> CompoundDatabase.find(name).flatMap(this::sameSubstance))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    quote(name)
                        + " is not in this package. Did you mean "
                        + quote(Suggestions.nearest(name, names()).orElseThrow())
                        + "? Otherwise add it to \"compounds\"."));
  }

  private Optional<Integer> named(String name) {
    return Optional.ofNullable(byName.get(key(name)));
  }

  private Optional<Integer> sameSubstance(Compound compound) {
    for (int i = 0; i < species.size(); i++) {
      if (compound.isSameSubstance(species.get(i).compound())) {
        return Optional.of(i);
      }
    }
    return Optional.empty();
  }

  List<Species> species() {
    return List.copyOf(species);
  }

  List<String> names() {
    return species.stream().map(each -> each.compound().name()).toList();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
