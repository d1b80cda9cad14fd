package org.fugax.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** A draft through its changes, each of which is made whole or not at all, and can be undone. */
final class Session {
  private static final int MOST_UNDONE = 100;

  /** Each step holds its own index of the pairs, and a host's heap is small. */
  private static final int MOST_PAIRS_KEPT = 300_000;

  private final Deque<PackageDocument> past = new ArrayDeque<>();
  private final Deque<PackageDocument> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();

  /** It starts as Peng and Robinson's. */
  private final Map<PackageKey, Double> form =
      new EnumMap<>(Map.of(PackageKey.U, 2.0, PackageKey.W, -1.0));

  private PackageDocument draft;
  private Verdict verdict;
  private String original;
  private Optional<String> refusal = Optional.empty();

  Session(PackageDocument draft) {
    this.draft = draft;
    verdict = Verdict.on(draft);
    original = verdict.text();
  }

  static PackageDocument blank() {
    return PackageDocument.of(Models.DEFAULT_ID, List.of())
        .with(PackageKey.NAME, Cells.text("New package"));
  }

  /** The id of a draft's model. */
  static String model(PackageDocument draft) {
    return draft
        .get(PackageKey.MODEL)
        .map(id -> UserText.trim(id.asText()))
        .orElse(Models.DEFAULT_ID);
  }

  PackageDocument draft() {
    return draft;
  }

  Compounds compounds() {
    return new Compounds(draft);
  }

  Verdict verdict() {
    return verdict;
  }

  /** Why the last change was not made, if it was not. */
  Optional<String> refusal() {
    return refusal;
  }

  boolean isChanged() {
    return !verdict.text().equals(original);
  }

  /** Runs the listener now, and after each change or refusal. */
  void watch(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  /** False if the change was refused. */
  boolean edit(UnaryOperator<PackageDocument> change) {
    return replace(() -> change.apply(draft));
  }

  /** The model uw gets back the u and w that it last had here. */
  void chooseModel(String id) {
    PackageDocument next = draft.withModel(id);
    for (PackageKey key : List.of(PackageKey.U, PackageKey.W)) {
      draft.get(key).ifPresent(given -> form.put(key, given.asDouble()));
      if (id.equals(Models.UW_ID)) {
        next = next.with(key, Optional.ofNullable(form.get(key)).map(Json::of));
      }
    }
    PackageDocument chosen = next;
    replace(() -> chosen);
  }

  boolean replace(Supplier<PackageDocument> source) {
    PackageDocument next;
    try {
      next = source.get();
    } catch (InvalidInputException e) {
      setRefusal(Optional.of(e.getMessage()));
      return false;
    }
    Verdict judged = Verdict.on(next);
    if (!judged.text().equals(verdict.text())) {
      future.clear();
      past.push(draft);
      while (past.size() > Math.min(MOST_UNDONE, 1 + MOST_PAIRS_KEPT / (1 + next.pairs().size()))) {
        past.removeLast();
      }
    }
    show(next, judged);
    return true;
  }

  /** Turns to another package, with no way back. */
  void restart(PackageDocument other) {
    past.clear();
    future.clear();
    Verdict judged = Verdict.on(other);
    original = judged.text();
    show(other, judged);
  }

  void undo() {
    step(past, future);
  }

  void redo() {
    step(future, past);
  }

  private void step(Deque<PackageDocument> from, Deque<PackageDocument> to) {
    if (!from.isEmpty()) {
      to.push(draft);
      PackageDocument next = from.pop();
      show(next, Verdict.on(next));
    }
  }

  private void show(PackageDocument next, Verdict judged) {
    draft = next;
    verdict = judged;
    setRefusal(Optional.empty());
  }

  void setRefusal(Optional<String> reason) {
    refusal = reason;
    listeners.forEach(Runnable::run);
  }
}
