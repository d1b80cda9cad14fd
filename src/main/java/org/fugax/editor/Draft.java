package org.fugax.editor;

import static org.fugax.editor.Entry.NODES;
import static org.fugax.text.UserText.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.definition.PackageFile;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/**
 * A package file in the making, which need not be valid. It holds the file's own JSON, so whatever
 * is not edited stays. A change that makes no sense throws InvalidInputException.
 */
final class Draft {
  private static final String VERSION = "formatVersion";

  /** A compound. Its id outlasts renaming and reordering. */
  record Member(int id, Entry entry) {}

  /** The ids of two compounds, the lower first. */
  record Pair(int low, int high) {}

  /** The top-level keys in the file's order. The two lists have an entry here for their place. */
  final Map<String, Entry> settings = new LinkedHashMap<>();

  final List<Member> members = new ArrayList<>();
  final Map<Pair, Entry> pairs = new LinkedHashMap<>();

  /** The comments outside the outermost braces, and after the last key. */
  List<String> heading = List.of();

  List<String> ending = List.of();

  /** What comes back if the user returns to an earlier choice: u and w, and the format version. */
  private final Map<String, Entry> setAside = new LinkedHashMap<>();

  private int nextId;

  static Draft blank() {
    Draft draft = new Draft();
    draft.set(VERSION, Optional.of(NODES.numberNode(1)));
    draft.setText("name", "New package");
    draft.setText("model", Models.DEFAULT_ID);
    return draft;
  }

  Draft copy() {
    Draft copy = withoutCompounds();
    copy.members.addAll(members);
    copy.pairs.putAll(pairs);
    return copy;
  }

  /** The package of one compound, which may be valid where the whole is not. */
  Draft only(int index) {
    Draft alone = withoutCompounds();
    alone.settings.remove("name");
    alone.settings.remove("resolvedKij");
    alone.members.add(members.get(index));
    return alone;
  }

  private Draft withoutCompounds() {
    Draft copy = new Draft();
    copy.settings.putAll(settings);
    copy.setAside.putAll(setAside);
    copy.heading = heading;
    copy.ending = ending;
    copy.nextId = nextId;
    return copy;
  }

  /** As a user would type it; empty if the key is absent. */
  String setting(String key) {
    return Cells.show(Optional.ofNullable(settings.get(key)).map(Entry::value));
  }

  void set(String key, Optional<JsonNode> value) {
    Entry old = settings.get(key);
    if (value.isEmpty()) {
      settings.remove(key);
    } else {
      settings.put(key, new Entry(value.get(), old == null ? List.of() : old.comments()));
    }
  }

  void setText(String key, String text) {
    set(key, Cells.text(text));
  }

  String model() {
    String id = UserText.trim(setting("model"));
    return id.isEmpty() ? Models.DEFAULT_ID : id;
  }

  /** Only the model uw may have u and w. It starts from Peng and Robinson's. */
  void setModel(String id) {
    setText("model", id);
    for (String key : List.of("u", "w")) {
      Optional.ofNullable(settings.remove(key)).ifPresent(entry -> setAside.put(key, entry));
      if (id.equals(Models.UW_ID)) {
        Entry start = new Entry(NODES.numberNode(key.equals("u") ? 2 : -1));
        settings.put(key, setAside.getOrDefault(key, start));
      }
    }
  }

  boolean hasAqueousPhase() {
    return setting(PackageFile.AQUEOUS_KEY).equals("true");
  }

  /** The format version follows, so that an older Fugax asks for a newer one only while it must. */
  void setAqueousPhase(boolean wanted) {
    set(PackageFile.AQUEOUS_KEY, wanted ? Optional.of(NODES.booleanNode(true)) : Optional.empty());
    Entry version = settings.get(VERSION);
    if (version != null && wanted) {
      setAside.put(VERSION, version);
      set(VERSION, Optional.of(NODES.numberNode(PackageFile.AQUEOUS_VERSION)));
    } else if (version != null) {
      int before = setAside.getOrDefault(VERSION, version).value().asInt();
      set(
          VERSION,
          Optional.of(NODES.numberNode(Math.min(before, PackageFile.AQUEOUS_VERSION - 1))));
    }
  }

  int size() {
    return members.size();
  }

  Entry compound(int index) {
    return members.get(index).entry();
  }

  /** As in the package, where a CAS number gives way to the database's name. */
  String name(int index) {
    String written = writtenName(index);
    return known(index)
        .filter(compound -> compound.cas().equals(Optional.of(written)))
        .map(Compound::name)
        .orElse(written);
  }

  private String writtenName(int index) {
    return UserText.trim(Cells.show(compound(index).get("name")));
  }

  /** What today's database has under this compound's name. A cut takes nothing from there. */
  Optional<Compound> known(int index) {
    return usesDatabase() && !CompoundSheet.isCut(compound(index))
        ? CompoundDatabase.find(writtenName(index))
        : Optional.empty();
  }

  boolean usesDatabase() {
    return !setting("database").equals("false");
  }

  /** By the name here, or any that the database has. */
  OptionalInt indexOf(String name) {
    OptionalInt named =
        IntStream.range(0, size()).filter(i -> writtenName(i).equalsIgnoreCase(name)).findFirst();
    Optional<Compound> wanted = CompoundDatabase.find(name);
    return named.isPresent() || wanted.isEmpty()
        ? named
        : IntStream.range(0, size())
            .filter(i -> known(i).filter(wanted.get()::isSameSubstance).isPresent())
            .findFirst();
  }

  void append(Entry entry) {
    members.add(new Member(nextId++, entry));
  }

  void add(Compound compound) {
    refuseIfListed(compound.name(), -1);
    append(new Entry(NODES.textNode(compound.name())));
    if (!usesDatabase()) {
      for (Map.Entry<String, Constant> key : CompoundSheet.CONSTANTS) {
        compound
            .get(key.getValue())
            .ifPresent(
                value -> put(size() - 1, key.getKey(), Optional.of(NODES.numberNode(value))));
      }
    }
  }

  /** A compound of the user's own, which still lacks its constants. */
  void addOwn() {
    int number = 1;
    while (indexOf("Pseudo " + number).isPresent()) {
      number++;
    }
    append(new Entry(NODES.textNode("Pseudo " + number)));
  }

  private void refuseIfListed(String name, int except) {
    int listed = indexOf(name).orElse(except);
    if (listed != except) {
      throw new InvalidInputException(quote(name(listed)) + " is in the package already.");
    }
  }

  void remove(int index) {
    int id = members.remove(index).id();
    pairs.keySet().removeIf(pair -> pair.low() == id || pair.high() == id);
  }

  void swap(int one, int other) {
    Collections.swap(members, one, other);
  }

  void put(int index, String key, Optional<JsonNode> value) {
    replace(index, compound(index).with(key, value));
  }

  /** Drops every override, and what a flowsheet had saved of an earlier database. */
  void reset(int index) {
    replace(index, new Entry(NODES.textNode(writtenName(index)), compound(index).comments()));
  }

  private void replace(int index, Entry entry) {
    members.set(index, new Member(members.get(index).id(), entry));
  }

  void rename(int index, String name) {
    JsonNode text =
        Cells.text(name).orElseThrow(() -> new InvalidInputException("A compound needs a name."));
    refuseIfListed(text.asText(), index);
    put(index, "name", Optional.of(text));
    for (int other = 0; other < size(); other++) {
      Optional<JsonNode> names = Optional.of(names(index, other));
      pairs.computeIfPresent(pair(index, other), (pair, entry) -> entry.with("pair", names));
    }
  }

  Pair pair(int one, int other) {
    int first = members.get(one).id();
    int second = members.get(other).id();
    return new Pair(Math.min(first, second), Math.max(first, second));
  }

  private JsonNode names(int one, int other) {
    return NODES.arrayNode().add(name(Math.min(one, other))).add(name(Math.max(one, other)));
  }

  /** The key is "kij" or "lij". */
  Optional<JsonNode> interaction(String key, int one, int other) {
    return Optional.ofNullable(pairs.get(pair(one, other))).flatMap(entry -> entry.get(key));
  }

  void setInteraction(String key, int one, int other, Optional<JsonNode> value) {
    ObjectNode unlisted = NODES.objectNode().set("pair", names(one, other));
    Entry entry = pairs.getOrDefault(pair(one, other), new Entry(unlisted)).with(key, value);
    if (entry.value().size() > 1) {
      pairs.put(pair(one, other), entry);
    } else {
      pairs.remove(pair(one, other));
    }
  }
}
