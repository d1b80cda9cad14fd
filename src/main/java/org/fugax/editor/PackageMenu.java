package org.fugax.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.FileDialog;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.text.AtomicFile;

/** Brings other packages into the editor, and writes copies. */
final class PackageMenu {
  /** There the file dialog takes a pattern, and itself asks before a file is replaced. */
  private static final boolean ON_WINDOWS = File.separatorChar == '\\';

  final JMenu menu = Widgets.captioned(new JMenu(), "&Package");
  private final EditorDialog editor;
  private final PackageCatalog catalog;
  private final JMenu listed;

  PackageMenu(EditorDialog editor, PackageCatalog catalog) {
    this.editor = editor;
    this.catalog = catalog;
    listed = Widgets.captioned(new JMenu(), editor.savesFiles() ? "&Open" : "&Start from");
    listed.addMenuListener(new Lister());
    if (editor.savesFiles()) {
      add("&New", "ctrl N", () -> editor.open(Destination.folder(catalog), Session.blank()));
    }
    menu.add(listed);
    menu.addSeparator();
    add("&Import file...", "ctrl I", this::importFile);
    add("&Export file...", "ctrl E", this::exportFile);
  }

  private void add(String caption, String keys, Runnable action) {
    menu.add(Widgets.item(caption, keys, () -> editor.attempt(action)));
  }

  private void choose(PackageCatalog.Entry entry) {
    Optional<Destination> own = entry.file().map(file -> Destination.file(catalog, file));
    PackageDocument draft =
        own.map(Destination::draft).orElseGet(() -> PackageDocument.parse(entry.text(), "package"));
    if (editor.savesFiles()) {
      editor.open(own.orElse(Destination.folder(catalog)), draft);
    } else {
      editor.session.replace(() -> named(draft, entry.thermo().name()));
    }
  }

  /** A package without a name takes its file's, which it is about to leave. */
  private static PackageDocument named(PackageDocument draft, String name) {
    return draft.get(PackageKey.NAME).isEmpty()
        ? draft.with(PackageKey.NAME, Cells.text(name))
        : draft;
  }

  private void importFile() {
    Optional<Path> chosen =
        editor.prompts.file(
            "Import a package file", FileDialog.LOAD, catalog.folder(), ON_WINDOWS ? "*.json" : "");
    if (chosen.isPresent()) {
      Path file = chosen.get();
      PackageDocument draft = PackageDocument.read(file);
      editor.session.replace(() -> named(draft, draft.resolve().name()));
    }
  }

  private void exportFile() {
    Optional<String> name = editor.validName();
    if (name.isEmpty()) {
      return;
    }
    // The dialog can start only in a folder that exists. If it cannot be made, any other will do.
    new File(catalog.folder()).mkdirs();
    String suggestion = Destination.stem(name.get()) + ".json";
    editor
        .prompts
        .file("Export a package file", FileDialog.SAVE, catalog.folder(), suggestion)
        .ifPresent(this::export);
  }

  /** A simulator lists only files that end in .json. */
  private void export(Path chosen) {
    boolean bare = !String.valueOf(chosen.getFileName()).contains(".");
    Path file = bare ? chosen.resolveSibling(chosen.getFileName() + ".json") : chosen;
    boolean asked = !bare && ON_WINDOWS;
    if (asked || !Files.exists(file) || editor.prompts.confirm(file + " exists. Replace it?")) {
      AtomicFile.write(file, editor.session.verdict().text().getBytes(UTF_8));
    }
  }

  /** Reads the folder each time that the list opens. */
  private final class Lister implements MenuListener {
    @Override
    public void menuSelected(MenuEvent event) {
      listed.removeAll();
      for (PackageCatalog.Entry entry : catalog.entries()) {
        JMenuItem item = Widgets.plain(new JMenuItem());
        item.setText(entry.thermo().name() + (entry.file().isEmpty() ? " (built in)" : ""));
        item.addActionListener(chosen -> editor.attempt(() -> choose(entry)));
        listed.add(item);
      }
    }

    @Override
    public void menuDeselected(MenuEvent event) {}

    @Override
    public void menuCanceled(MenuEvent event) {}
  }
}
