package org.fugax.editor;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;

/**
 * Swing's parts as the editor wants them. In a caption, "&" marks the letter that goes with Alt.
 */
final class Widgets {
  private Widgets() {}

  /** Pixels for a length in units of the font's size, so that the layout follows the screen. */
  static int em(double count) {
    return (int) Math.round(count * UIManager.getFont("Label.font").getSize());
  }

  /** Swing would otherwise render a name that starts with an html tag, and fetch its images. */
  static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  static JLabel label(String caption, JComponent target) {
    JLabel label = new JLabel(caption.replace("&", ""));
    int mark = caption.indexOf('&');
    if (mark >= 0) {
      label.setDisplayedMnemonic(caption.charAt(mark + 1));
      label.setDisplayedMnemonicIndex(mark);
    }
    label.setLabelFor(target);
    target.setName(label.getText());
    return label;
  }

  static <T extends AbstractButton> T captioned(T button, String caption) {
    int mark = caption.indexOf('&');
    button.setText(caption.replace("&", ""));
    if (mark >= 0) {
      button.setMnemonic(caption.charAt(mark + 1));
      button.setDisplayedMnemonicIndex(mark);
    }
    return button;
  }

  static JButton button(String caption, Runnable action) {
    JButton button = captioned(new JButton(), caption);
    button.addActionListener(event -> action.run());
    return button;
  }

  static JMenuItem item(String caption, String keys, Runnable action) {
    JMenuItem item = captioned(new JMenuItem(), caption);
    item.setAccelerator(KeyStroke.getKeyStroke(keys));
    item.addActionListener(event -> action.run());
    return item;
  }

  static void bind(JComponent component, int condition, String keys, Runnable action) {
    component.getInputMap(condition).put(KeyStroke.getKeyStroke(keys), keys);
    component
        .getActionMap()
        .put(
            keys,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                action.run();
              }
            });
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, em(0.4), 0));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** The middle takes the spare height. */
  static JPanel column(Component top, Component middle, Component bottom) {
    JPanel column = new JPanel(new BorderLayout(0, em(0.4)));
    column.add(top, BorderLayout.NORTH);
    column.add(middle);
    column.add(bottom, BorderLayout.SOUTH);
    return column;
  }

  /** The middle takes the spare width. */
  static JPanel beside(Component left, Component middle) {
    JPanel both = new JPanel(new BorderLayout(em(0.8), 0));
    both.add(left, BorderLayout.WEST);
    both.add(middle);
    return both;
  }

  static <T extends JComponent> T padded(T component) {
    int gap = em(0.6);
    component.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    return component;
  }

  static JScrollPane scrolled(JComponent view, double width, double height) {
    JScrollPane pane = new JScrollPane(view);
    pane.setPreferredSize(new Dimension(em(width), em(height)));
    return pane;
  }

  /** Wrapped text to read and to copy. */
  static JTextArea text(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(UIManager.getFont("Label.font"));
    letTabLeave(area);
    return area;
  }

  static void letTabLeave(JComponent component) {
    component.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    component.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  static void copy(String text) {
    try {
      Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    } catch (IllegalStateException heldByAnotherProgram) {
      Toolkit.getDefaultToolkit().beep();
    }
  }
}
