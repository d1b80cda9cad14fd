package org.fugax.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.eos.pair.KijSpline;
import org.fugax.interaction.KijSource;

/**
 * The key "resolvedKij", read and written: the default kij as they were when the package was saved.
 * Flowsheets hold this format, so it is fixed for ever. A pair is one short text, which lets every
 * pair of a large package fit into a file.
 */
final class SavedKij {
  private static final List<String> KEYS = List.of("for", "compounds", "pairs");
  private static final int HEAD = 4;
  private static final int MOST_WORDS = HEAD + 2 * KijSpline.LAST_KNOT + 1;
  private static final int LONGEST_TEXT = 8 * MOST_WORDS;
  private static final double LARGEST_CONTROL = 3 * KijSpline.PARTS;
  private static final String FORM =
      "two places in \"compounds\", an origin, a knot and whole controls, as Fugax wrote them (remove \""
          + PackageKey.RESOLVED_KIJ.id()
          + "\" and set \"defaultKij\" to find them afresh)";

  private SavedKij() {}

  static boolean isFor(JsonValue saved, KijSource source) {
    saved.allowOnly(KEYS);
    return saved.require("for", "\"auto\"").text().equals(source.id());
  }

  /** The pairs whose compounds are both still in the package, and settled. */
  static List<Interaction> read(JsonValue saved, List<String> names, boolean[] settled) {
    Map<String, Integer> present = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      present.put(names.get(i).toLowerCase(Locale.ROOT), settled[i] ? i : -1);
    }
    List<JsonValue> listed = saved.require("compounds", "[]").list();
    int[] places = new int[listed.size()];
    for (int k = 0; k < places.length; k++) {
      places[k] = present.getOrDefault(listed.get(k).name().toLowerCase(Locale.ROOT), -1);
    }
    List<Interaction> pairs = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (JsonValue entry : saved.require("pairs", "[]").list()) {
      Interaction pair = pair(entry, places);
      if (pair.first() >= 0) {
        if (pair.first() == pair.second()
            || !seen.add(pair.first() * names.size() + pair.second())) {
          throw entry.mustBe("a pair of two compounds that is listed once");
        }
        pairs.add(pair);
      }
    }
    return pairs;
  }

  private static Interaction pair(JsonValue entry, int[] places) {
    String text = entry.text();
    String[] words = text.length() > LONGEST_TEXT ? new String[0] : text.split(" ", -1);
    if (words.length <= HEAD || words.length > MOST_WORDS) {
      throw entry.mustBe(FORM);
    }
    int one = places[whole(entry, words[0], 0, places.length - 1)];
    int other = places[whole(entry, words[1], 0, places.length - 1)];
    KijOrigin origin = KijOrigin.withId(words[2]).orElseThrow(() -> entry.mustBe(FORM));
    int knot = whole(entry, words[3], -KijSpline.LAST_KNOT, KijSpline.LAST_KNOT);
    int[] controls = new int[words.length - HEAD];
    for (int k = 0; k < controls.length; k++) {
      controls[k] = whole(entry, words[HEAD + k], -LARGEST_CONTROL, LARGEST_CONTROL);
    }
    return new Interaction(
        Math.min(one, other), Math.max(one, other), new KijSpline(knot, controls), 0, origin);
  }

  private static int whole(JsonValue entry, String word, double least, double most) {
    try {
      int value = Integer.parseInt(word);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw entry.mustBe(FORM);
    }
    throw entry.mustBe(FORM);
  }

  static Map<String, Object> write(KijSource source, List<String> names, List<Interaction> pairs) {
    List<Object> texts = new ArrayList<>();
    for (Interaction pair : pairs) {
      KijSpline kij = (KijSpline) pair.kij();
      StringBuilder text = new StringBuilder().append(pair.first()).append(' ');
      text.append(pair.second()).append(' ').append(pair.origin().id());
      text.append(' ').append(kij.firstKnot());
      for (int control : kij.controls()) {
        text.append(' ').append(control);
      }
      texts.add(text.toString());
    }
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("for", source.id());
    saved.put("compounds", names);
    saved.put("pairs", texts);
    return saved;
  }
}
