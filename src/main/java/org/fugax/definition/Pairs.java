package org.fugax.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.interaction.DefaultKij;
import org.fugax.interaction.KijSource;
import org.fugax.interaction.PairWarnings;

/**
 * All that a package says of its pairs.
 *
 * @param listed the entries of "interactions"; one without a kij has the origin NONE
 * @param defaults also those that a listed kij hides, which return when it is removed
 */
record Pairs(KijSource source, List<Interaction> listed, List<Interaction> defaults) {
  /** Takes the equation without interactions. */
  static Pairs read(
      JsonValue root, boolean useDatabase, CompoundList compounds, EquationOfState eos) {
    Optional<JsonValue> entries = root.find(PackageKey.INTERACTIONS);
    List<Interaction> listed =
        entries.isPresent() ? InteractionEntries.read(entries.get(), compounds) : List.of();
    KijSource source = source(root, useDatabase);
    JsonValue saved = root.find(PackageKey.RESOLVED_KIJ).orElse(null);
    // A package that was saved without the key had no defaults, and gets them only by asking.
    boolean sameSource =
        saved == null ? root.find(PackageKey.DEFAULT_KIJ).isEmpty() : SavedKij.isFor(saved, source);
    List<Species> species = compounds.species();
    boolean[] settled = new boolean[species.size()];
    for (int i = 0; i < settled.length; i++) {
      settled[i] = sameSource && species.get(i).settled().isPresent();
    }
    List<Interaction> defaults = new ArrayList<>(DefaultKij.find(eos, source, settled));
    if (saved != null && sameSource) {
      defaults.addAll(SavedKij.read(saved, compounds.names(), settled));
    }
    return new Pairs(source, listed, defaults);
  }

  private static KijSource source(JsonValue root, boolean useDatabase) {
    JsonValue given = root.find(PackageKey.DEFAULT_KIJ).orElse(null);
    if (given == null) {
      return useDatabase ? KijSource.AUTO : KijSource.NONE;
    }
    String id = given.name();
    KijSource source =
        Arrays.stream(KijSource.values())
            .filter(each -> each.id().equalsIgnoreCase(id))
            .findFirst()
            .orElseThrow(() -> given.mustBe("\"auto\", \"fitted\", \"eppr78\" or \"none\""));
    if (!useDatabase && source != KijSource.NONE) {
      throw given.error("with \"database\": false nothing is looked up. Remove one of the keys.");
    }
    return source;
  }

  /** The equation with each listed pair, and the defaults of the others. */
  EquationOfState applyTo(EquationOfState eos) {
    int n = eos.size();
    List<Interaction> all = new ArrayList<>(listed);
    Map<Integer, Integer> places = new HashMap<>();
    for (int k = 0; k < listed.size(); k++) {
      places.put(listed.get(k).first() * n + listed.get(k).second(), k);
    }
    for (Interaction pair : defaults) {
      Integer place = places.get(pair.first() * n + pair.second());
      if (place == null) {
        all.add(pair);
      } else if (listed.get(place).origin() == KijOrigin.NONE) {
        double lij = listed.get(place).lij();
        all.set(
            place, new Interaction(pair.first(), pair.second(), pair.kij(), lij, pair.origin()));
      }
    }
    return eos.with(all);
  }

  /** One who has turned the defaults off is not told that they are missing. */
  List<String> warnings(EquationOfState applied) {
    PairWarnings judge = new PairWarnings(applied.compounds());
    List<String> warnings = new ArrayList<>(judge.ofMixingRule());
    if (source != KijSource.NONE) {
      warnings.addAll(judge.ofMissingKij(applied));
      warnings.addAll(judge.ofAcidGasInWater(applied));
    }
    return warnings;
  }
}
