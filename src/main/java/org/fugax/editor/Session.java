package org.fugax.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fugax.error.InvalidInputException;

/** A draft through its changes, each of which is made whole or not at all, and can be undone. */
final class Session {
  private static final int MOST_UNDONE = 100;

  /** Each step holds its own index of the pairs, and a host's heap is small. */
  private static final int MOST_PAIRS_KEPT = 300_000;

  private final Deque<Draft> past = new ArrayDeque<>();
  private final Deque<Draft> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Draft draft;
  private Verdict verdict;
  private String original;
  private Optional<String> refusal = Optional.empty();

  Session(Draft draft) {
    this.draft = draft;
    verdict = Verdict.on(draft);
    original = verdict.text();
  }

  /** To read. Changes go through {@link #edit}. */
  Draft draft() {
    return draft;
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
  boolean edit(Consumer<Draft> change) {
    return replace(
        () -> {
          Draft next = draft.copy();
          change.accept(next);
          return next;
        });
  }

  boolean replace(Supplier<Draft> source) {
    Draft next;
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
      while (past.size() > Math.min(MOST_UNDONE, 1 + MOST_PAIRS_KEPT / (1 + next.pairs.size()))) {
        past.removeLast();
      }
    }
    show(next, judged);
    return true;
  }

  /** Turns to another package, with no way back. */
  void restart(Draft other) {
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

  private void step(Deque<Draft> from, Deque<Draft> to) {
    if (!from.isEmpty()) {
      to.push(draft);
      Draft next = from.pop();
      show(next, Verdict.on(next));
    }
  }

  private void show(Draft next, Verdict judged) {
    draft = next;
    verdict = judged;
    setRefusal(Optional.empty());
  }

  void setRefusal(Optional<String> reason) {
    refusal = reason;
    listeners.forEach(Runnable::run);
  }
}
