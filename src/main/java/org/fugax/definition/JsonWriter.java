package org.fugax.definition;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Iterator;
import java.util.List;
import org.fugax.definition.Wording.Layout;

/** Writes every package file: each value as it was typed, with its comments around it. */
final class JsonWriter {
  private final StringBuilder text = new StringBuilder();

  private JsonWriter() {}

  static String write(Json root) {
    JsonWriter writer = new JsonWriter();
    writer.above(root, "\n");
    writer.value(root.withLineEach(), "\n");
    writer.comments(root.wording.after(), "\n");
    // Every line is written after a line break, which the first does not need.
    return writer.text.append('\n').substring(1);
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
    if (!comments.isEmpty()) {
      text.append(comments.replace(Wording.NEW_LINE, margin));
    }
  }

  private void quote(String words) {
    JsonStringEncoder.getInstance().quoteAsString(words, text.append('"'));
    text.append('"');
  }
}
