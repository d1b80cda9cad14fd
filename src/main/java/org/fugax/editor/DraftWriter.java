package org.fugax.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a draft with each setting, compound and pair on a line, below its comments. */
final class DraftWriter {
  static final String COMPOUNDS = "compounds";
  static final String INTERACTIONS = "interactions";

  private DraftWriter() {}

  static String write(Draft draft) {
    Map<String, List<Entry>> lists = new LinkedHashMap<>();
    lists.put(COMPOUNDS, draft.members.stream().map(Draft.Member::entry).toList());
    if (!draft.pairs.isEmpty() || draft.settings.containsKey(INTERACTIONS)) {
      lists.put(INTERACTIONS, List.copyOf(draft.pairs.values()));
    }
    List<String> keys = new ArrayList<>();
    draft.settings.forEach(
        (key, entry) -> {
          if (!lists.containsKey(key)) {
            keys.add(lines("  ", entry.comments()) + "  " + label(key) + inline(entry.value()));
          }
        });
    lists.forEach(
        (key, entries) -> {
          Entry place = draft.settings.get(key);
          String comments = place == null ? "" : lines("  ", place.comments());
          keys.add(comments + "  " + label(key) + list(entries));
        });
    return lines("", draft.heading)
        + "{\n"
        + String.join(",\n", keys)
        + "\n}\n"
        + lines("", draft.ending);
  }

  private static String list(List<Entry> entries) {
    return entries.isEmpty()
        ? "[]"
        : entries.stream()
            .map(entry -> lines("    ", entry.comments()) + "    " + inline(entry.value()))
            .collect(Collectors.joining(",\n", "[\n", "\n  ]"));
  }

  private static String lines(String indent, List<String> comments) {
    return comments.stream().map(comment -> indent + comment + "\n").collect(Collectors.joining());
  }

  private static String label(String key) {
    return inline(Entry.NODES.textNode(key)) + ": ";
  }

  private static String inline(JsonNode value) {
    if (value.isNumber()) {
      // The sign of a zero is part of a saved compound's checksum.
      return Double.compare(value.asDouble(), -0.0) == 0 ? "-0.0" : Cells.show(value.asDouble());
    }
    if (value.isValueNode()) {
      return value.toString();
    }
    List<String> parts = new ArrayList<>();
    if (value.isArray()) {
      value.forEach(part -> parts.add(inline(part)));
      return "[" + String.join(", ", parts) + "]";
    }
    value.forEachEntry((key, part) -> parts.add(label(key) + inline(part)));
    return "{" + String.join(", ", parts) + "}";
  }
}
