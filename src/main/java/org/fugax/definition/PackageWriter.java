package org.fugax.definition;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijFormula;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.interaction.KijSource;
import org.fugax.text.UserText;

/** Writes a package that has been read: the user's keys as given, and all that was looked up. */
record PackageWriter(
    JsonValue root,
    String name,
    int maxPhases,
    List<CompoundEntry.Reading> readings,
    Pairs pairs,
    EquationOfState eos)
    implements PackageDefinition.Writer {

  @Override
  public String write(boolean aqueousPhase) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("formatVersion", formatVersion(aqueousPhase));
    file.put("name", fitted(name));
    file.put("model", eos.modelId());
    for (String key : List.of("u", "w", "alpha", "database", Pairs.SOURCE_KEY)) {
      root.find(key).ifPresent(given -> file.put(key, given.plain()));
    }
    file.put("maxPhases", maxPhases);
    if (aqueousPhase) {
      file.put(PackageFile.AQUEOUS_KEY, true);
    }
    List<Object> compounds = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      compounds.add(compound(i));
    }
    file.put("compounds", compounds);
    file.put("interactions", pairs.listed().stream().map(this::interaction).toList());
    if (savesDefaults()) {
      List<String> names = eos.compounds().stream().map(Compound::name).toList();
      file.put(SavedKij.KEY, SavedKij.write(pairs.source(), names, pairs.defaults()));
    }
    StringBuilder text = new StringBuilder();
    append(text, file, "\n");
    return text.append('\n').toString();
  }

  /** A source that is named but has no saved values would be looked up again. */
  private boolean savesDefaults() {
    return !pairs.defaults().isEmpty()
        || (root.find(Pairs.SOURCE_KEY).isPresent() && pairs.source() != KijSource.NONE);
  }

  /** The oldest that has every key which is written. */
  private int formatVersion(boolean aqueousPhase) {
    if (aqueousPhase) {
      return PackageFile.AQUEOUS_VERSION;
    }
    boolean newerKeys =
        savesDefaults()
            || root.find(Pairs.SOURCE_KEY).isPresent()
            || pairs.listed().stream().anyMatch(pair -> pair.kij() instanceof KijFormula);
    return newerKeys ? 2 : 1;
  }

  /** A name that came from a file's own may be one that the key would refuse. */
  private static String fitted(String name) {
    String cut = UserText.trim(name.substring(0, Math.min(name.length(), JsonValue.LONGEST_NAME)));
    return cut.isEmpty() ? "Package" : cut;
  }

  private Map<String, Object> compound(int index) {
    CompoundEntry.Reading reading = readings.get(index);
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", nameOf(index));
    if (reading.entry().plain() instanceof Map<?, ?> given) {
      given.forEach((key, value) -> entry.putIfAbsent(key.toString(), value));
    }
    entry.put(
        Resolved.KEY,
        Resolved.write(reading, eos.compounds().get(index), eos.parameters().get(index)));
    return entry;
  }

  private Map<String, Object> interaction(Interaction pair) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("pair", List.of(nameOf(pair.first()), nameOf(pair.second())));
    if (pair.origin() == KijOrigin.USER) {
      entry.put("kij", InteractionEntries.write(pair.kij()));
    }
    if (pair.lij() != 0 || pair.origin() != KijOrigin.USER) {
      entry.put("lij", pair.lij());
    }
    return entry;
  }

  private String nameOf(int index) {
    return eos.compounds().get(index).name();
  }

  /** A double's digits give its bits back. What holds no object stays on one line. */
  private static void append(StringBuilder text, Object value, String margin) {
    if (value instanceof String words) {
      JsonStringEncoder.getInstance().quoteAsString(words, text.append('"'));
      text.append('"');
    } else if (value instanceof Map<?, ?> map) {
      appendAll(text.append('{'), List.copyOf(map.entrySet()), holdsObject(map.values()), margin);
      text.append('}');
    } else if (value instanceof List<?> list) {
      appendAll(text.append('['), list, holdsObject(list), margin);
      text.append(']');
    } else if (value instanceof Map.Entry<?, ?> member) {
      append(text, member.getKey(), margin);
      append(text.append(": "), member.getValue(), margin);
    } else {
      text.append(value);
    }
  }

  private static void appendAll(StringBuilder text, List<?> items, boolean broken, String margin) {
    String inner = margin + "  ";
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? "" : ",").append(broken ? inner : i == 0 ? "" : " ");
      append(text, items.get(i), inner);
    }
    text.append(broken ? margin : "");
  }

  private static boolean holdsObject(Iterable<?> values) {
    for (Object value : values) {
      if (value instanceof Map || (value instanceof List<?> list && holdsObject(list))) {
        return true;
      }
    }
    return false;
  }
}
