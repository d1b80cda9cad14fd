package org.fugax.definition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.definition.PackageKey.Level;
import org.fugax.definition.PackageKey.Saved;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.interaction.KijSource;
import org.fugax.text.UserText;

/** A package as a flowsheet holds it: the user's keys as given, and all that was looked up. */
record SavedPackage(PackageDefinition definition, PackageDefinition.LookUp lookUp) {
  Json root() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put(PackageKey.NAME.id(), fitted(definition.name()));
    file.put(PackageKey.MODEL.id(), definition.model().id());
    copy(Saved.AS_GIVEN, file);
    file.put(PackageKey.MAX_PHASES.id(), definition.maxPhases());
    copy(Saved.IF_TRUE, file);
    List<String> names = lookUp.compounds().names();
    List<Object> compounds = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      compounds.add(compound(i, names.get(i)));
    }
    file.put(PackageKey.COMPOUNDS.id(), compounds);
    Pairs pairs = lookUp.pairs();
    file.put(
        PackageKey.INTERACTIONS.id(),
        pairs.listed().stream().map(pair -> InteractionEntries.write(pair, names)).toList());
    // A source that is named but has no saved values would be looked up again.
    if (!pairs.defaults().isEmpty()
        || (file.containsKey(PackageKey.DEFAULT_KIJ.id()) && pairs.source() != KijSource.NONE)) {
      file.put(
          PackageKey.RESOLVED_KIJ.id(), SavedKij.write(pairs.source(), names, pairs.defaults()));
    }
    Json root = Json.bare(file);
    return root.put(PackageKey.FORMAT_VERSION, Json.of(PackageKey.versionOf(root)));
  }

  private void copy(Saved how, Map<String, Object> file) {
    for (PackageKey key : PackageKey.at(Level.PACKAGE)) {
      if (key.saved == how && (how == Saved.AS_GIVEN || definition.isOn(key))) {
        definition.root.get(key.id()).ifPresent(given -> file.put(key.id(), given));
      }
    }
  }

  /** A name that came from a file's own may be one that the key would refuse. */
  private static String fitted(String name) {
    String cut = UserText.trim(name.substring(0, Math.min(name.length(), JsonValue.LONGEST_NAME)));
    return cut.isEmpty() ? "Package" : cut;
  }

  private Map<String, Object> compound(int index, String name) {
    CompoundEntry.Reading reading = lookUp.readings().get(index);
    EquationOfState eos = definition.eos();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put(PackageKey.COMPOUND_NAME.id(), name);
    reading.entry().members().forEach(entry::putIfAbsent);
    entry.put(
        PackageKey.RESOLVED.id(),
        Resolved.write(reading, eos.compounds().get(index), eos.parameters().get(index)));
    return entry;
  }
}
