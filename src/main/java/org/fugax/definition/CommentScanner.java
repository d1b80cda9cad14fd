package org.fugax.definition;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;

/**
 * Picks the comments out of a text on its way to the parser, which skips them without a word. It
 * counts tokens as the parser does: brackets, keys and values.
 */
final class CommentScanner extends Reader {
  private enum State {
    BETWEEN,
    IN_WORD,
    IN_TEXT,
    AFTER_BACKSLASH,
    IN_COMMENT
  }

  /** Comments in a row, as {@link Wording} holds them. Trailing ones share a token's line. */
  private record Run(int tokensBefore, boolean trailing, String text) {}

  private final Reader source;
  private final Deque<Run> runs = new ArrayDeque<>();
  private final StringBuilder comment = new StringBuilder();
  private final StringBuilder run = new StringBuilder();
  private State state = State.BETWEEN;
  private int tokens;
  private boolean onLineOfToken;

  CommentScanner(Reader source) {
    this.source = source;
  }

  /** Takes those that follow the token of this number, from 1, on its line. */
  String trailing(int token) {
    return runs.isEmpty()
        ? ""
        : take(each -> each.tokensBefore() == token && each.trailing(), false);
  }

  /** Takes all that are left before a token. */
  String before(int token) {
    return runs.isEmpty() ? "" : take(each -> each.tokensBefore() < token, true);
  }

  private String take(Predicate<Run> wanted, boolean lineEach) {
    StringBuilder taken = new StringBuilder();
    while (!runs.isEmpty() && wanted.test(runs.getFirst())) {
      String text = runs.remove().text();
      taken.append(lineEach ? Wording.onNewLine(text) : text);
    }
    return taken.isEmpty() ? "" : taken.toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    for (int i = 0; i < count; i++) {
      scan(buffer[offset + i]);
    }
    if (count < 0) {
      scan('\n');
      endRun(false);
    }
    return count;
  }

  private void scan(char letter) {
    switch (state) {
      case BETWEEN, IN_WORD -> scanSyntax(letter);
      case IN_TEXT ->
          state = letter == '"' ? State.BETWEEN : letter == '\\' ? State.AFTER_BACKSLASH : state;
      case AFTER_BACKSLASH -> state = State.IN_TEXT;
      case IN_COMMENT -> scanComment(letter);
    }
  }

  private void scanSyntax(char letter) {
    boolean inWord = state == State.IN_WORD;
    state = State.BETWEEN;
    switch (letter) {
      case ' ', '\t', ':' -> {}
      case '/', '#' -> {
        comment.append(letter);
        state = State.IN_COMMENT;
      }
      case ',', '\n', '\r' -> {
        endRun(onLineOfToken);
        onLineOfToken &= letter == ',';
      }
      case ']', '}' -> startToken(onLineOfToken);
      case '[', '{' -> startToken(false);
      default -> {
        if (!inWord) {
          startToken(false);
        }
        state = letter == '"' ? State.IN_TEXT : State.IN_WORD;
      }
    }
  }

  private void scanComment(char letter) {
    int length = comment.length();
    boolean block = length > 1 && comment.charAt(0) == '/' && comment.charAt(1) == '*';
    if (!block && (letter == '\n' || letter == '\r')) {
      endComment();
      scanSyntax(letter);
      return;
    }
    comment.append(letter);
    if (block && letter == '/' && length > 2 && comment.charAt(length - 1) == '*') {
      endComment();
    }
  }

  private void endComment() {
    run.append(' ').append(comment.toString().replace("\r\n", "\n").replace('\r', '\n'));
    comment.setLength(0);
    state = State.BETWEEN;
  }

  private void startToken(boolean afterTrailingRun) {
    endRun(afterTrailingRun);
    tokens++;
    onLineOfToken = true;
  }

  private void endRun(boolean trailing) {
    if (!run.isEmpty()) {
      runs.add(new Run(tokens, trailing, run.toString()));
      run.setLength(0);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
