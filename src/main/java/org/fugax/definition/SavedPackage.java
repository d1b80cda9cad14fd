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
    Map<String, Json> copied = Level.PACKAGE.copied(definition.root);
    // The switches follow maxPhases.
    for (PackageKey key : PackageKey.at(Level.PACKAGE)) {
      if (key.saved == Saved.AS_GIVEN && copied.containsKey(key.id())) {
        file.put(key.id(), copied.get(key.id()));
      }
    }
    file.put(PackageKey.MAX_PHASES.id(), definition.maxPhases());
    file.putAll(copied);
    List<String> names = lookUp.compounds().names();
    List<Object> compounds = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      compounds.add(compound(i, names.get(i)));
    }
    file.put(PackageKey.COMPOUNDS.id(), compounds);
    Pairs pairs = lookUp.pairs();
    List<Json> given = definition.root.items(PackageKey.INTERACTIONS.id());
    List<Object> interactions = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      interactions.add(
          InteractionEntries.write(pairs.listed().get(k), given.get(k), lookUp.compounds(), names));
    }
    file.put(PackageKey.INTERACTIONS.id(), interactions);
    // A source that is named but has no saved values would be looked up again.
    if (!pairs.defaults().isEmpty()
        || (file.containsKey(PackageKey.DEFAULT_KIJ.id()) && pairs.source() != KijSource.NONE)) {
      file.put(
          PackageKey.RESOLVED_KIJ.id(), SavedKij.write(pairs.source(), names, pairs.defaults()));
    }
    Json root = Json.bare(file);
    return root.put(PackageKey.FORMAT_VERSION, Json.of(PackageKey.versionOf(root)));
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
    // A compound's keys keep the user's order, and "resolved" its place among them.
    Map<String, Json> copied = Level.COMPOUND.copied(reading.entry());
    for (Map.Entry<String, Json> key : reading.entry().members().entrySet()) {
      if (copied.containsKey(key.getKey()) || key.getKey().equals(PackageKey.RESOLVED.id())) {
        entry.put(key.getKey(), key.getValue());
      }
    }
    entry.put(
        PackageKey.RESOLVED.id(),
        Resolved.write(reading, eos.compounds().get(index), eos.parameters().get(index)));
    return entry;
  }
}
