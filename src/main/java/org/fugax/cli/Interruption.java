package org.fugax.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C end a long run between two lines of its output. */
final class Interruption {
  private static final long LONGEST_WAIT_MILLIS = 1000;
  private static final long SIGNAL_DELAY_MILLIS = 200;

  /** Whoever ends the process takes it for good. */
  private final Semaphore rightToWrite = new Semaphore(1, true);

  private final boolean listens;

  Interruption(boolean listens, Runnable lastWords) {
    this.listens = listens;
    if (listens) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(lastWords)));
    }
  }

  private void stop(Runnable lastWords) {
    try {
      // A reader that has stopped reading must not keep the process alive.
      if (rightToWrite.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        lastWords.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** After an interruption this never returns. */
  void writeWhole(Writer out, String lines) throws IOException {
    rightToWrite.acquireUninterruptibly();
    try {
      out.write(lines);
      out.flush();
    } finally {
      rightToWrite.release();
    }
  }

  /** Gives a signal that is on its way the time to arrive, and never returns if one has. */
  void awaitLate() {
    if (listens) {
      try {
        Thread.sleep(SIGNAL_DELAY_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      rightToWrite.acquireUninterruptibly();
      rightToWrite.release();
    }
  }
}
