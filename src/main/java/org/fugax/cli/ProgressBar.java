package org.fugax.cli;

import org.fugax.fit.Progress;

/** A bar on standard error that only ever grows, so it reads as well in a log as on a terminal. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 50;

  private final Terminal terminal;
  private int drawn;

  ProgressBar(Terminal terminal, String task) {
    this.terminal = terminal;
    terminal.err().println(task);
    terminal.err().println("0 %" + " ".repeat(WIDTH - 8) + "100 %");
  }

  @Override
  public synchronized void reached(int done, int total) {
    for (; drawn < (long) WIDTH * done / total; drawn++) {
      terminal.err().print(drawn == WIDTH - 1 ? "#\n" : "#");
    }
    terminal.err().flush();
  }
}
