package org.fugax.capeopen;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * The re-entrant lock that keeps each of an object's calculations together. Its holder calls the
 * host, which may pass that call to a thread that is waiting here. So a wait ends, with an error.
 */
final class Turns {
  private final ReentrantLock lock = new ReentrantLock();
  private final Duration patience;

  Turns(Duration patience) {
    this.patience = patience;
  }

  <T> T get(Supplier<T> work) {
    if (!lock.tryLock() && !await()) {
      throw CapeError.BAD_INV_ORDER.because(
          "Another thread has been calculating with this object for "
              + patience.toSeconds()
              + " s, and may be waiting for this one. Give each thread an object of its own, and"
              + " do not calculate from a call that Fugax makes.");
    }
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  private boolean await() {
    try {
      return lock.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
