package org.fugax.definition;

import static org.fugax.definition.Wording.onNewLine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fugax.definition.Wording.Layout;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/** An immutable value of a package file, with its line and its comments. */
public final class Json {
  // Testing for these classes is several times quicker than testing for Map and List.
  record Members(Map<String, Json> byKey) {}

  record Entries(List<Json> inOrder) {}

  /** Members, Entries, a String, a Double, a Boolean or null. */
  final @Nullable Object content;

  /** 0 for a value that was not read from a text. */
  final int line;

  final Wording wording;

  Json(@Nullable Object content, int line, Wording wording) {
    this.content = content;
    this.line = line;
    this.wording = wording;
  }

  /** From maps in their order, lists, strings, numbers, booleans and other Json. */
  public static Json of(Object plain) {
    return of(plain, true);
  }

  /** The same with no comments, and with Java's own digits, as saved packages have them. */
  static Json bare(Object plain) {
    return of(plain, false);
  }

  private static Json of(@Nullable Object plain, boolean worded) {
    if (plain instanceof Json json) {
      Object bare = json.isObject() ? json.members() : json.isList() ? json.items() : json.content;
      return worded ? json : of(bare, false);
    }
    if (plain instanceof Double number) {
      // A zero keeps its sign, which is part of a saved compound's checksum.
      boolean tidy = worded && Double.isFinite(number) && !number.equals(-0.0);
      return new Json(number, 0, tidy ? Wording.ofDigits(Numbers.exact(number)) : Wording.NONE);
    }
    if (plain instanceof Integer whole) {
      return new Json(whole.doubleValue(), 0, Wording.ofDigits(whole.toString()));
    }
    if (plain instanceof String || plain instanceof Boolean || plain == null) {
      return new Json(plain, 0, Wording.NONE);
    }
    if (plain instanceof List<?> list) {
      Json[] items = new Json[list.size()];
      Arrays.setAll(items, i -> of(list.get(i), worded));
      return new Json(new Entries(List.of(items)), 0, Wording.NONE);
    }
    Map<String, Json> members = new LinkedHashMap<>();
    ((Map<?, ?>) plain).forEach((key, value) -> members.put(key.toString(), of(value, worded)));
    return new Json(new Members(members), 0, Wording.NONE);
  }

  public boolean isNumber() {
    return content instanceof Double;
  }

  public boolean isObject() {
    return content instanceof Members;
  }

  public boolean isList() {
    return content instanceof Entries;
  }

  boolean isTrue() {
    return content instanceof Boolean on && on;
  }

  /** NaN for anything but a number. */
  public double asDouble() {
    return content instanceof Double number ? number : Double.NaN;
  }

  /** A text, a number or a boolean as it would be typed into a field. */
  public String asText() {
    return content instanceof Double number ? Numbers.exact(number) : String.valueOf(content);
  }

  public Optional<Json> get(String key) {
    return Optional.ofNullable(members().get(key));
  }

  /** Of a list, or the values of an object; else none. */
  public List<Json> items() {
    return content instanceof Entries entries ? entries.inOrder() : List.copyOf(members().values());
  }

  List<Json> items(String key) {
    return get(key).map(Json::items).orElse(List.of());
  }

  /** Of an object; else none. */
  Map<String, Json> members() {
    return content instanceof Members members ? members.byKey() : Map.of();
  }

  Json withLineEach() {
    return new Json(content, line, wording.withLayout(Layout.LINE_EACH));
  }

  /** This list with other entries, each of which brings its own comments. */
  Json withItems(List<Json> items) {
    return new Json(new Entries(List.copyOf(items)), line, wording);
  }

  /** This list without some entries. The comments above them may be headings, and so they stay. */
  Json without(IntPredicate gone) {
    List<Json> kept = new ArrayList<>();
    StringBuilder orphans = new StringBuilder();
    for (int i = 0; i < items().size(); i++) {
      Json item = items().get(i);
      if (gone.test(i)) {
        orphans.append(item.wording.before());
      } else {
        kept.add(
            orphans.isEmpty()
                ? item
                : new Json(item.content, item.line, item.wording.below(orphans)));
        orphans.setLength(0);
      }
    }
    return new Json(new Entries(List.copyOf(kept)), line, wording.adopting(orphans));
  }

  /**
   * This object with a key set, or removed if there is no value. No comment is lost. A new key goes
   * above the first that follows it in the table.
   */
  Json with(PackageKey key, Optional<Json> value) {
    Json old = members().get(key.id());
    if (value.isPresent()) {
      return put(key, old == null ? value.get() : value.get().inPlaceOf(old));
    }
    if (old == null) {
      return this;
    }
    Map<String, Json> others = new LinkedHashMap<>(members());
    others.remove(key.id());
    return new Json(new Members(others), line, wording.adopting(old.allComments()));
  }

  /** The same for a value that brings its own comments. */
  Json put(PackageKey key, Json value) {
    List<String> order = PackageKey.idsAt(key.level);
    List<String> later = order.subList(order.indexOf(key.id()), order.size());
    boolean isNew = !members().containsKey(key.id());
    Map<String, Json> changed = new LinkedHashMap<>();
    members()
        .forEach(
            (id, member) -> {
              if (isNew && later.contains(id)) {
                changed.putIfAbsent(key.id(), value);
              }
              changed.put(id, member);
            });
    changed.put(key.id(), value);
    return new Json(new Members(changed), line, wording);
  }

  /** This value with the comments and the order of another, and its digits where they are equal. */
  Json inPlaceOf(Json old) {
    Wording kept = old.wording;
    StringBuilder orphans = new StringBuilder();
    if (isObject() && old.isObject()) {
      Map<String, Json> merged = new LinkedHashMap<>();
      for (Map.Entry<String, Json> was : old.members().entrySet()) {
        Json now = members().get(was.getKey());
        if (now == null) {
          orphans.append(was.getValue().allComments());
        } else {
          merged.put(was.getKey(), now.inPlaceOf(was.getValue()));
        }
      }
      members().forEach(merged::putIfAbsent);
      return new Json(new Members(merged), old.line, kept.adopting(orphans));
    }
    if (isList() && old.isList()) {
      List<Json> merged = new ArrayList<>(items());
      for (int i = 0; i < old.items().size(); i++) {
        if (i < merged.size()) {
          merged.set(i, merged.get(i).inPlaceOf(old.items().get(i)));
        } else {
          orphans.append(old.items().get(i).allComments());
        }
      }
      return new Json(new Entries(List.copyOf(merged)), old.line, kept.adopting(orphans));
    }
    if (Objects.equals(content, old.content)) {
      return old;
    }
    String above = kept.before() + old.innerComments();
    return new Json(
        content,
        old.line,
        new Wording(wording.digits(), wording.layout(), above, "", "", kept.after()));
  }

  private String innerComments() {
    StringBuilder comments = new StringBuilder(onNewLine(wording.opening()));
    items().forEach(item -> comments.append(item.allComments()));
    return comments.append(wording.closing()).toString();
  }

  private String allComments() {
    return wording.before() + innerComments() + onNewLine(wording.after());
  }
}
