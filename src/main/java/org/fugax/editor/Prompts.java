package org.fugax.editor;

import java.awt.Dialog;
import java.awt.FileDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.fugax.text.UserText;

/** The small dialogs above the editor. */
record Prompts(Dialog owner) {
  private static final String TITLE = "Fugax";

  void tell(String message) {
    JOptionPane.showMessageDialog(owner, wrapped(message), TITLE, JOptionPane.WARNING_MESSAGE);
  }

  /** A yes always loses something of the user's, so Enter says no. */
  boolean confirm(String question) {
    JOptionPane pane = new JOptionPane(wrapped(question), JOptionPane.QUESTION_MESSAGE);
    JButton yes = Widgets.button("&Yes", () -> pane.setValue(true));
    JButton no = Widgets.button("&No", () -> pane.setValue(false));
    pane.setOptions(new JButton[] {yes, no});
    pane.setInitialValue(no);
    JDialog dialog = pane.createDialog(owner, TITLE);
    // A mnemonic first moves the focus, and the key's release can be lost on the way.
    Widgets.bind(pane, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "alt Y", yes::doClick);
    dialog.setVisible(true);
    dialog.dispose();
    return pane.getValue() instanceof Boolean answer && answer;
  }

  private static JComponent wrapped(String message) {
    JTextArea text = Widgets.text(UserText.printable(message));
    text.setOpaque(false);
    text.setFocusable(false);
    // Wrapped text cannot tell its height before it is laid out, so its lines are estimated.
    int lines = Math.min(2 + message.length() / 50, 12);
    JScrollPane pane = Widgets.scrolled(text, 34, 1.4 * lines);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** The system's own dialog. */
  Optional<Path> file(String title, int mode, String folder, String suggestion) {
    FileDialog dialog = new FileDialog(owner, title, mode);
    dialog.setDirectory(folder);
    dialog.setFile(suggestion);
    dialog.setVisible(true);
    dialog.dispose();
    // Not getFiles(), which Java's own dialog for X11 leaves empty after Enter.
    return Optional.ofNullable(dialog.getFile())
        .map(name -> new File(dialog.getDirectory(), name).toPath());
  }
}
