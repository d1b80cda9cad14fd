package org.fugax.definition;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
  private record Run(int tokensBefore, boolean trailing, List<String> text) {}

  /** Long comments are held in pieces, since a buffer that doubles would fill a small heap. */
  static final int LONG_PIECE = 8192;

  private final Reader source;
  private final Deque<Run> runs = new ArrayDeque<>();
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder piece = new StringBuilder();
  private State state = State.BETWEEN;
  private int tokens;
  private boolean onLineOfToken;
  private boolean onLineOfComment;
  private char previous;
  private int commentLength;
  private boolean block;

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
    List<String> taken = new ArrayList<>();
    while (!runs.isEmpty() && wanted.test(runs.getFirst())) {
      List<String> text = runs.remove().text();
      taken.add(lineEach ? Wording.onNewLine(text.get(0)) : text.get(0));
      taken.addAll(text.subList(1, text.size()));
    }
    return taken.isEmpty() ? "" : String.join("", taken);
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
    previous = letter;
  }

  private void scanSyntax(char letter) {
    boolean inWord = state == State.IN_WORD;
    state = State.BETWEEN;
    switch (letter) {
      case ' ', '\t', ':' -> {}
      case '/', '#' -> {
        boolean firstColumn = previous == '\n' || previous == '\r';
        piece.append(
            firstColumn ? "\n" : onLineOfToken || onLineOfComment ? " " : Wording.NEW_LINE);
        onLineOfComment = true;
        piece.append(letter);
        commentLength = 1;
        state = State.IN_COMMENT;
      }
      case ',', '\n', '\r' -> {
        if (onLineOfToken) {
          endRun(true);
        }
        onLineOfComment = false;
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
    if (++commentLength == 2) {
      block = previous == '/' && letter == '*';
    }
    if (piece.length() > LONG_PIECE) {
      endPiece();
    }
    if (!block && (letter == '\n' || letter == '\r')) {
      scanSyntax(letter);
    } else if (letter != '\n' || previous != '\r') {
      piece.append(letter == '\r' ? '\n' : letter);
    }
    if (block && letter == '/' && previous == '*' && commentLength > 3) {
      state = State.BETWEEN;
    }
  }

  private void startToken(boolean afterTrailingRun) {
    endRun(afterTrailingRun);
    tokens++;
    onLineOfToken = true;
  }

  private void endRun(boolean trailing) {
    endPiece();
    if (!pieces.isEmpty()) {
      runs.add(new Run(tokens, trailing, List.copyOf(pieces)));
      pieces.clear();
    }
  }

  private void endPiece() {
    if (!piece.isEmpty()) {
      pieces.add(piece.toString());
      piece.setLength(0);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
