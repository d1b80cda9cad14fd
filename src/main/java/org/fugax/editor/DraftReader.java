package org.fugax.editor;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageFile;
import org.fugax.text.UserText;

/**
 * Makes a draft of a package file. A comment goes with the setting, compound or pair that it stands
 * before, inside, or after on the same line.
 */
final class DraftReader {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private record Comment(int offset, String text) {}

  private final String text;
  private final JsonParser parser;
  private final Deque<Comment> comments = new ArrayDeque<>();
  private final Draft draft = new Draft();

  private DraftReader(String text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
  }

  /** Throws InvalidInputException, which names the origin, unless the package is valid. */
  static Draft read(String json, String origin) {
    List<Compound> compounds = PackageFile.parse(json, origin).eos().compounds();
    String text = json.startsWith("\ufeff") ? json.substring(1) : json;
    try (JsonParser parser = JSON.createParser(text.toCharArray())) {
      return new DraftReader(text, parser).document(compounds);
    } catch (IOException alreadyChecked) {
      throw new UncheckedIOException(alreadyChecked);
    }
  }

  private Draft document(List<Compound> compounds) throws IOException {
    findComments();
    parser.nextToken();
    draft.heading = commentsBefore(offset());
    List<Entry> pairs = new ArrayList<>();
    Map<String, Consumer<Entry>> lists =
        Map.of(DraftWriter.COMPOUNDS, draft::append, DraftWriter.INTERACTIONS, pairs::add);
    while (parser.nextValue() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Consumer<Entry> list = lists.get(key);
      draft.settings.put(key, list == null ? entry() : list(list));
    }
    draft.ending = commentsBefore(text.length());

    for (Entry pair : pairs) {
      JsonNode names = pair.get("pair").orElseThrow();
      draft.pairs.put(
          draft.pair(index(names.get(0), compounds), index(names.get(1), compounds)), pair);
    }
    return draft;
  }

  private static int index(JsonNode name, List<Compound> compounds) {
    return CompoundDatabase.placeOf(UserText.trim(name.asText()), compounds).orElseThrow();
  }

  /** Hands on the list's entries. What it returns has the comments that belong to none of them. */
  private Entry list(Consumer<Entry> entries) throws IOException {
    List<String> above = commentsBefore(offset());
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      entries.accept(entry());
    }
    List<String> own = Stream.concat(above.stream(), commentsSoFar().stream()).toList();
    return new Entry(Entry.NODES.arrayNode(), own);
  }

  private Entry entry() throws IOException {
    JsonNode value = JSON.readTree(parser);
    return new Entry(value, commentsSoFar());
  }

  /** With a comment that follows on the same line. */
  private List<String> commentsSoFar() {
    int end = offset();
    while (end < text.length() && " \t,".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return commentsBefore(end + 1);
  }

  private List<String> commentsBefore(int offset) {
    List<String> taken = new ArrayList<>();
    while (!comments.isEmpty() && comments.getFirst().offset() < offset) {
      taken.add(comments.removeFirst().text());
    }
    return List.copyOf(taken);
  }

  private int offset() {
    return (int) parser.currentLocation().getCharOffset();
  }

  /** The parser skips comments without a word. */
  private void findComments() {
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == '"') {
        quoted = !quoted;
      } else if (letter == '\\') {
        at++;
      } else if (!quoted && (letter == '/' || letter == '#')) {
        int end = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) + 2 : endOfLine(at);
        comments.add(new Comment(at, text.substring(at, end).replace("\r\n", "\n")));
        at = end - 1;
      }
    }
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}
