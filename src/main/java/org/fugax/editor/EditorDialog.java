package org.fugax.editor;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.definition.PackageDocument;
import org.fugax.error.FugaxException;
import org.fugax.text.UserText;

/** The editor's window. With a destination it saves a file; without, it hands back the text. */
final class EditorDialog {
  private static final String TITLE = "Fugax package editor";
  private static final Color PROBLEM = new Color(0xB00020);

  /** The package's new text, and its file if one was written. */
  record Outcome(String text, Optional<Path> file) {}

  final JDialog window;
  final Session session;
  final Prompts prompts;
  private final SettingsPanel settings;
  private final JTextArea messages = Widgets.text("");
  private final JLabel place = Widgets.plain(new JLabel());
  private Optional<Destination> destination;
  private Optional<Outcome> outcome = Optional.empty();

  EditorDialog(
      PackageDocument draft,
      Optional<Destination> destination,
      PackageCatalog catalog,
      GraphicsConfiguration screen) {
    this.destination = destination;
    session = new Session(draft);
    window = new JDialog(null, TITLE, Dialog.ModalityType.APPLICATION_MODAL, screen);
    prompts = new Prompts(window);
    settings = new SettingsPanel(session);
    CompoundsTab compounds = new CompoundsTab(session);
    window.setContentPane(Widgets.padded(Widgets.column(settings.panel, tabs(compounds), foot())));
    window.setJMenuBar(menus(catalog));
    window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            compounds.search.requestFocusInWindow();
          }

          @Override
          public void windowClosing(WindowEvent event) {
            dismiss();
          }
        });
    Widgets.bind(window.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", this::dismiss);
    session.watch(this::showMessages);
    window.pack();
    centre(screen);
  }

  /** Returns when the window has closed; empty if nothing is to change. */
  Optional<Outcome> show() {
    try {
      window.setVisible(true);
      return outcome;
    } finally {
      window.dispose();
    }
  }

  private JTabbedPane tabs(CompoundsTab compounds) {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Compounds", compounds.panel);
    tabs.addTab("Interactions", new InteractionsTab(session).panel);
    tabs.addTab("Envelope", new EnvelopeTab(session).panel);
    tabs.setMnemonicAt(0, 'C');
    tabs.setMnemonicAt(1, 'I');
    tabs.setMnemonicAt(2, 'E');
    tabs.addChangeListener(event -> finishTyping());
    return tabs;
  }

  private JPanel foot() {
    JButton accept = Widgets.button(savesFiles() ? "&Save" : "&OK", () -> attempt(this::accept));
    for (String keys : List.of("ctrl ENTER", "ctrl S")) {
      Widgets.bind(accept, JComponent.WHEN_IN_FOCUSED_WINDOW, keys, () -> attempt(this::accept));
    }
    messages.setName("Messages");
    messages.getAccessibleContext().setAccessibleName("Problems and warnings");
    JPanel foot = new JPanel(new BorderLayout(Widgets.em(0.4), Widgets.em(0.6)));
    foot.add(Widgets.scrolled(messages, 20, 4.6), BorderLayout.NORTH);
    foot.add(place);
    foot.add(
        Widgets.row(accept, Widgets.button("Cancel", () -> window.setVisible(false))),
        BorderLayout.EAST);
    return foot;
  }

  private JMenuBar menus(PackageCatalog catalog) {
    JMenu packages = new PackageMenu(this, catalog).menu;
    packages.addSeparator();
    packages.add(Widgets.item("&Undo", "ctrl Z", () -> attempt(session::undo)));
    packages.add(Widgets.item("&Redo", "ctrl Y", () -> attempt(session::redo)));
    JMenuBar bar = new JMenuBar();
    bar.add(packages);
    return bar;
  }

  /** At 200 %, a laptop's screen has room for less than the editor would like. */
  private void centre(GraphicsConfiguration screen) {
    Rectangle free = screen.getBounds();
    Insets bars = window.getToolkit().getScreenInsets(screen);
    free.translate(bars.left, bars.top);
    free.setSize(free.width - bars.left - bars.right, free.height - bars.top - bars.bottom);
    int width = Math.min(Widgets.em(80), free.width);
    int height = Math.min(Widgets.em(52), free.height);
    window.setMinimumSize(
        new Dimension(Math.min(Widgets.em(62), width), Math.min(Widgets.em(32), height)));
    window.setBounds(
        free.x + (free.width - width) / 2, free.y + (free.height - height) / 2, width, height);
  }

  private void showMessages() {
    Verdict verdict = session.verdict();
    List<String> lines = new ArrayList<>();
    session.refusal().ifPresent(reason -> lines.add("Not changed: " + reason));
    verdict.problem().ifPresent(problem -> lines.add("To do: " + problem));
    messages.setForeground(lines.isEmpty() ? UIManager.getColor("Label.foreground") : PROBLEM);
    verdict.warnings().forEach(warning -> lines.add("Warning: " + warning));
    if (lines.isEmpty()) {
      lines.add("The package is valid, and has no warnings.");
    }
    verdict.limits().forEach(limit -> lines.add("Limit: " + limit));
    messages.setText(String.join("\n", lines.stream().map(UserText::printable).toList()));
    messages.setCaretPosition(0);
    place.setText(
        destination
            .map(Destination::description)
            .orElse("OK changes this flowsheet's package. To use it in others, export it."));
  }

  boolean savesFiles() {
    return destination.isPresent();
  }

  /** Runs a command on all that has been typed, and tells the user if it fails. */
  void attempt(Runnable command) {
    finishTyping();
    try {
      command.run();
    } catch (FugaxException e) {
      prompts.tell(e.getMessage());
    }
  }

  private void finishTyping() {
    settings.commit();
    Grid.finishEditingIn(window);
  }

  void open(Destination next, PackageDocument draft) {
    if (mayDiscard()) {
      destination = Optional.of(next);
      session.restart(draft);
    }
  }

  private boolean mayDiscard() {
    return !session.isChanged() || prompts.confirm("Discard your changes?");
  }

  /** Escape and the window's close box are easily hit, so they ask first. Cancel does not. */
  private void dismiss() {
    finishTyping();
    if (mayDiscard()) {
      window.setVisible(false);
    }
  }

  /** The package's name, or else tells the user why it cannot be written yet. */
  Optional<String> validName() {
    Optional<String> refusal = session.refusal();
    if (refusal.isPresent()) {
      // The entry may have been refused by the very click that asks to save.
      session.setRefusal(Optional.empty());
      if (!prompts.confirm(
          "Your last entry was not taken: " + refusal.get() + " Go on without it?")) {
        return Optional.empty();
      }
    }
    session.verdict().problem().ifPresent(prompts::tell);
    return session.verdict().name();
  }

  private void accept() {
    Optional<String> name = validName();
    if (name.isEmpty()) {
      return;
    }
    String text = session.verdict().text();
    if (destination.isEmpty()) {
      outcome = Optional.of(new Outcome(text, Optional.empty())).filter(any -> session.isChanged());
    } else if (session.isChanged() || destination.get().opened().isEmpty()) {
      if (!destination.get().question(name.get()).map(prompts::confirm).orElse(true)) {
        return;
      }
      outcome =
          Optional.of(new Outcome(text, Optional.of(destination.get().save(name.get(), text))));
    }
    window.setVisible(false);
  }
}
