package org.fugax.definition;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fugax.definition.Wording.Layout;

/** Writes every package file: each value as it was typed, with its comments around it. */
final class JsonWriter {
  /** What comes before the text. Long comments wait here, where no growing buffer copies them. */
  private final List<String> pieces = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();

  private JsonWriter() {}

  static String write(Json root) {
    JsonWriter writer = new JsonWriter();
    writer.above(root, "\n");
    writer.value(root.withLineEach(), "\n");
    writer.comments(root.wording.after(), "\n");
    writer.pieces.add(writer.text.append('\n').toString());
    // Every line is written after a line break, which the first does not need.
    writer.pieces.removeIf(String::isEmpty);
    writer.pieces.set(0, writer.pieces.get(0).substring(1));
    return String.join("", writer.pieces);
  }

  private void value(Json value, String margin) {
    if (value.isObject() || value.isList()) {
      text.append(value.isObject() ? '{' : '[');
      entries(value, margin);
      text.append(value.isObject() ? '}' : ']');
    } else if (value.content instanceof String words) {
      quote(words);
    } else {
      text.append(value.wording.digits().isEmpty() ? value.content : value.wording.digits());
    }
  }

  private void entries(Json owner, String margin) {
    List<Json> items = owner.items();
    Iterator<String> keys = owner.members().keySet().iterator();
    boolean broken = takesLines(owner, items);
    String inner = broken ? margin + "  " : margin;
    comments(owner.wording.opening(), inner);
    for (int i = 0; i < items.size(); i++) {
      if (broken) {
        above(items.get(i), inner);
      } else if (i > 0) {
        text.append(' ');
      }
      if (keys.hasNext()) {
        quote(keys.next());
        text.append(": ");
      }
      value(items.get(i), inner);
      text.append(i + 1 < items.size() ? "," : "");
      comments(items.get(i).wording.after(), inner);
    }
    comments(owner.wording.closing(), inner);
    text.append(broken ? margin : "");
  }

  /** What holds no comment and no object stays on one line, unless it was typed otherwise. */
  private static boolean takesLines(Json owner, List<Json> items) {
    Wording wording = owner.wording;
    boolean typedOnOneLine = owner.isObject() && wording.layout() == Layout.ONE_LINE;
    for (Json item : items) {
      if (wording.layout() == Layout.LINE_EACH
          || !item.wording.before().isEmpty()
          || !item.wording.after().isEmpty()
          || (!typedOnOneLine && holdsObject(item))) {
        return true;
      }
    }
    return !wording.opening().isEmpty() || !wording.closing().isEmpty();
  }

  private static boolean holdsObject(Json value) {
    if (value.isList()) {
      for (Json item : value.items()) {
        if (holdsObject(item)) {
          return true;
        }
      }
    }
    return value.isObject();
  }

  /** Starts a value's line, below its comments. */
  private void above(Json value, String margin) {
    comments(value.wording.before(), margin);
    text.append(margin);
  }

  private void comments(String comments, String margin) {
    String indented = comments.replace(Wording.NEW_LINE, margin);
    if (indented.length() < CommentScanner.LONG_PIECE) {
      text.append(indented);
    } else {
      pieces.add(text.toString());
      pieces.add(indented);
      text.setLength(0);
    }
  }

  private void quote(String words) {
    JsonStringEncoder.getInstance().quoteAsString(words, text.append('"'));
    text.append('"');
  }
}
