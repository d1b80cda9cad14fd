package org.fugax.phase;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Lends scratch objects to threads. Unlike a thread local it is collected with its owner, which
 * matters in a host that makes and drops thousands of packages on long-lived threads.
 */
public final class Pool<T> {
  private static final int SLOTS = 32;

  /** Keeps the slots of two threads in different cache lines. */
  private static final int STRIDE = 16;

  private final AtomicReferenceArray<T> idle = new AtomicReferenceArray<>(SLOTS * STRIDE);
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T take() {
    T scratch = idle.getAndSet(slot(), null);
    return scratch == null ? factory.get() : scratch;
  }

  /** Returns an object. One that a failure left half-used is simply not returned. */
  public void give(T scratch) {
    idle.setRelease(slot(), scratch);
  }

  @SuppressWarnings("deprecation") // Its successor threadId() is not in Java 17.
  private static int slot() {
    return (int) (Thread.currentThread().getId() % SLOTS) * STRIDE;
  }
}
