package org.fugax.definition;

import static org.fugax.definition.PackageKey.COMPOUNDS;
import static org.fugax.definition.PackageKey.COMPOUND_NAME;
import static org.fugax.definition.PackageKey.FORMAT_VERSION;
import static org.fugax.definition.PackageKey.INTERACTIONS;
import static org.fugax.definition.PackageKey.PAIR;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fugax.definition.JsonReader.Keep;
import org.fugax.definition.PackageFile.Loaded;
import org.fugax.definition.PackageFile.Source;
import org.fugax.definition.PackageKey.Owner;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.pair.TemperatureFunction;

/**
 * A package file as it was written, with its order, digits and comments. It is immutable, and an
 * edit gives another, which need not be valid. Where an edit takes an optional value, none removes
 * the key. A comment is lost only with the compound or the pair on whose lines it stands.
 */
public final class PackageDocument {
  /** The places of two compounds, in the order in which their entry names them. */
  public record Pair(int first, int second) {
    public Pair rising() {
      return new Pair(Math.min(first, second), Math.max(first, second));
    }
  }

  private final Source source;
  private final Json root;

  /** One for each entry of "interactions", which may name its compounds by synonyms. */
  private final List<Pair> pairs;

  /** The place of each rising pair in that list. */
  private final Map<Pair, Integer> entryOf;

  private PackageDocument(Source source, Json root, List<Pair> pairs, Map<Pair, Integer> entryOf) {
    this.source = source;
    this.root = root;
    this.pairs = pairs;
    this.entryOf = entryOf;
  }

  private PackageDocument(Source source, Json root, List<Pair> pairs) {
    this(source, root, List.copyOf(pairs), new HashMap<>());
    for (int k = 0; k < pairs.size(); k++) {
      entryOf.put(pairs.get(k).rising(), k);
    }
  }

  /** Throws InvalidInputException unless the file is a valid package. */
  public static PackageDocument read(Path file) {
    return checked(PackageFile.load(file));
  }

  /** The same for a text, which messages call by the origin. */
  public static PackageDocument parse(String json, String origin) {
    return checked(PackageFile.load(json, origin));
  }

  /** Only a valid package is worth the memory of its wording. */
  private static PackageDocument checked(Function<Keep, Loaded> text) {
    List<Pair> pairs = pairsOf(text.apply(Keep.VALUES));
    Loaded file = text.apply(Keep.WORDING);
    return new PackageDocument(file.source(), file.root(), pairs);
  }

  private static List<Pair> pairsOf(Loaded file) {
    CompoundList compounds = PackageFile.define(file).lookUp().compounds();
    return JsonValue.root(file.root(), file.source().origin())
        .find(INTERACTIONS)
        .map(entries -> InteractionEntries.places(entries, compounds))
        .orElse(List.of());
  }

  /** A new package. Each compound is a name, or a map of its keys. */
  public static PackageDocument of(String modelId, List<?> compounds) {
    Json root =
        Json.of(Map.of())
            .put(PackageKey.MODEL, Json.of(modelId))
            .put(COMPOUNDS, Json.of(compounds).withLineEach());
    Json versioned = root.put(FORMAT_VERSION, Json.of(PackageKey.versionOf(root)));
    return new PackageDocument(Source.ofText("package"), versioned, List.of());
  }

  /** The package. A message names the line that a value had when it was read. */
  public PackageDefinition resolve() {
    return PackageFile.define(new Loaded(source, root));
  }

  public String text() {
    return JsonWriter.write(root);
  }

  public Optional<Json> get(PackageKey key) {
    return root.get(key.id());
  }

  public boolean isOn(PackageKey key) {
    return get(key).filter(Json::isTrue).isPresent();
  }

  /** For a setting: any key of the package but its two lists. */
  public PackageDocument with(PackageKey key, Optional<Json> value) {
    return edited(root.with(key, value), pairs);
  }

  public PackageDocument withSwitch(PackageKey key, boolean on) {
    return with(key, on ? Optional.of(Json.of(true)) : Optional.empty());
  }

  /** Only the model uw may have u and w. */
  public PackageDocument withModel(String id) {
    PackageDocument next = with(PackageKey.MODEL, Optional.of(Json.of(id)));
    return id.equalsIgnoreCase(Models.UW_ID)
        ? next
        : next.with(PackageKey.W, Optional.empty()).with(PackageKey.U, Optional.empty());
  }

  /** Without the values that mean nothing to another model. */
  public PackageDocument withoutModelKeys() {
    PackageDocument next = this;
    for (PackageKey key : PackageKey.values()) {
      next = key.owner == Owner.MODEL ? next.without(key) : next;
    }
    return next;
  }

  /** Whether it has such a value besides u and w, which only say what the model is. */
  public boolean hasModelParameters() {
    return Arrays.stream(PackageKey.values())
        .filter(key -> key.owner == Owner.MODEL && key != PackageKey.U && key != PackageKey.W)
        .anyMatch(
            key ->
                key.level.objects(root).stream()
                    .anyMatch(object -> object.get(key.id()).isPresent()));
  }

  private PackageDocument without(PackageKey key) {
    return switch (key.level) {
      case PACKAGE -> with(key, Optional.empty());
      case COMPOUND ->
          withCompounds(compounds().stream().map(e -> changed(e, key, Optional.empty())).toList());
      case PAIR -> withoutPairs(key, pairs);
    };
  }

  public int compoundCount() {
    return compounds().size();
  }

  public Optional<Json> get(int compound, PackageKey key) {
    Json entry = compounds().get(compound);
    return key == COMPOUND_NAME && !entry.isObject() ? Optional.of(entry) : entry.get(key.id());
  }

  /** Whether a compound is given by more than its name. */
  public boolean hasKeys(int compound) {
    return compounds().get(compound).members().size() > 1;
  }

  /** A new name goes into the compound's pairs too. */
  public PackageDocument withCompound(int compound, PackageKey key, Optional<Json> value) {
    List<Json> entries = new ArrayList<>(compounds());
    entries.set(compound, changed(entries.get(compound), key, value));
    PackageDocument next = withCompounds(entries);
    return key == COMPOUND_NAME ? next.withNameInPairs(compound) : next;
  }

  /** A bare name stands for an object with no other key. */
  private static Json changed(Json entry, PackageKey key, Optional<Json> value) {
    Json object =
        entry.isObject()
            ? entry
            : Json.of(Map.of(COMPOUND_NAME.id(), Json.bare(entry))).inPlaceOf(entry);
    Json next = object.with(key, value);
    return next.members().size() > 1 ? next : bareName(next);
  }

  private static Json bareName(Json entry) {
    return Json.bare(entry.get(COMPOUND_NAME.id()).orElse(entry)).inPlaceOf(entry);
  }

  public PackageDocument withNameAlone(int compound) {
    List<Json> entries = new ArrayList<>(compounds());
    entries.set(compound, bareName(entries.get(compound)));
    return withCompounds(entries);
  }

  public PackageDocument plusCompound(String name) {
    List<Json> entries = new ArrayList<>(compounds());
    entries.add(Json.of(name));
    return withCompounds(entries);
  }

  /** Its pairs go too. */
  public PackageDocument minusCompound(int compound) {
    Json others = compoundList().without(i -> i == compound);
    return rearranged(others, i -> i == compound ? -1 : i > compound ? i - 1 : i);
  }

  public PackageDocument swapCompounds(int one, int other) {
    List<Json> entries = new ArrayList<>(compounds());
    Collections.swap(entries, one, other);
    return rearranged(
        compoundList().withItems(entries), i -> i == one ? other : i == other ? one : i);
  }

  /** The package of one compound, which may be valid where the whole is not. */
  public PackageDocument onlyCompound(int compound) {
    return rearranged(compoundList().withItems(List.of(compounds().get(compound))), i -> -1)
        .with(PackageKey.NAME, Optional.empty())
        .with(PackageKey.RESOLVED_KIJ, Optional.empty());
  }

  /** The function gives each compound's new place, or -1. */
  private PackageDocument rearranged(Json compounds, IntUnaryOperator place) {
    List<Pair> moved =
        pairs.stream()
            .map(pair -> new Pair(place.applyAsInt(pair.first()), place.applyAsInt(pair.second())))
            .toList();
    PackageDocument next = withInteractions(moved, interactions());
    return next.edited(next.root.put(COMPOUNDS, compounds), next.pairs);
  }

  /** Those that have an entry. */
  public List<Pair> pairs() {
    return pairs;
  }

  /** Of a pair in either order. */
  public Optional<Json> get(Pair pair, PackageKey key) {
    return Optional.ofNullable(entryOf.get(pair.rising()))
        .flatMap(k -> interactions().get(k).get(key.id()));
  }

  /** An entry keeps the order of its names, and goes when it has no value left. */
  public PackageDocument withPair(Pair pair, PackageKey key, Optional<Json> value) {
    return withPairs(key, Map.of(pair, value));
  }

  public PackageDocument withKij(Pair pair, TemperatureFunction kij) {
    return withPair(pair, PackageKey.KIJ, Optional.of(Json.of(InteractionEntries.write(kij))));
  }

  public PackageDocument withoutPairs(PackageKey key, List<Pair> cleared) {
    Map<Pair, Optional<Json>> values = new HashMap<>();
    cleared.forEach(pair -> values.put(pair.rising(), Optional.empty()));
    return withPairs(key, values);
  }

  /** Any number of pairs, each in one order only, for the price of one. */
  public PackageDocument withPairs(PackageKey key, Map<Pair, Optional<Json>> values) {
    List<Pair> places = new ArrayList<>(pairs);
    List<Json> entries = new ArrayList<>(interactions());
    values.forEach(
        (pair, value) -> {
          Integer listed = entryOf.get(pair.rising());
          if (listed != null) {
            entries.set(listed, entries.get(listed).with(key, value));
          } else if (value.isPresent()) {
            places.add(pair);
            entries.add(Json.of(Map.of(PAIR.id(), names(pair))).with(key, value));
          }
        });
    return withInteractions(places, entries);
  }

  private PackageDocument withNameInPairs(int compound) {
    List<Json> entries = new ArrayList<>(interactions());
    for (int k = 0; k < pairs.size(); k++) {
      Pair pair = pairs.get(k);
      if (pair.first() == compound || pair.second() == compound) {
        entries.set(k, entries.get(k).with(PAIR, Optional.of(names(pair))));
      }
    }
    return withInteractions(pairs, entries);
  }

  private Json names(Pair pair) {
    return Json.bare(
        List.of(
            get(pair.first(), COMPOUND_NAME).orElseThrow(),
            get(pair.second(), COMPOUND_NAME).orElseThrow()));
  }

  private List<Json> compounds() {
    return root.items(COMPOUNDS.id());
  }

  private List<Json> interactions() {
    return root.items(INTERACTIONS.id());
  }

  private Json compoundList() {
    return get(COMPOUNDS).orElseThrow();
  }

  private PackageDocument withCompounds(List<Json> entries) {
    return edited(root.put(COMPOUNDS, compoundList().withItems(entries)), pairs);
  }

  /** Takes a pair for each entry, and leaves out those that have lost a compound or every value. */
  private PackageDocument withInteractions(List<Pair> places, List<Json> entries) {
    if (entries.isEmpty()) {
      return this;
    }
    IntPredicate gone =
        k -> places.get(k).rising().first() < 0 || entries.get(k).members().size() == 1;
    List<Pair> kept =
        IntStream.range(0, places.size()).filter(gone.negate()).mapToObj(places::get).toList();
    Json list = get(INTERACTIONS).orElse(Json.of(List.of())).withItems(entries).without(gone);
    // A list that the file did not have goes with its last entry.
    Json next =
        kept.isEmpty() && list.line == 0
            ? root.with(INTERACTIONS, Optional.empty())
            : root.put(INTERACTIONS, list);
    return edited(next, kept);
  }

  /** The format version follows, so that an older Fugax asks for a newer one only while it must. */
  private PackageDocument edited(Json next, List<Pair> nextPairs) {
    int needed = PackageKey.versionOf(next);
    int before = PackageKey.versionOf(root);
    double stated = get(FORMAT_VERSION).map(Json::asDouble).orElse(1.0);
    boolean follows = needed < before ? needed < stated : needed > Math.max(before, stated);
    Json versioned = follows ? next.with(FORMAT_VERSION, Optional.of(Json.of(needed))) : next;
    return nextPairs.equals(pairs)
        ? new PackageDocument(source, versioned, pairs, entryOf)
        : new PackageDocument(source, versioned, nextPairs);
  }
}
