package org.fugax.editor;

import java.awt.Dialog;
import java.awt.FileDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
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

  boolean confirm(String question) {
    return JOptionPane.showConfirmDialog(owner, wrapped(question), TITLE, JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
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
