package org.fugax.editor;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.UIManager;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.capeopen.PackageEditor;
import org.fugax.definition.PackageDocument;
import org.fugax.editor.EditorDialog.Outcome;
import org.fugax.error.InvalidInputException;

/**
 * Opens the editor and waits until it closes. Without a display it throws InvalidInputException.
 */
public final class Editor implements PackageEditor {
  /** Set by the loader for a JVM that it started, and by the command. */
  public static final String OWN_JVM = "fugax.ownJvm";

  private static final int SECONDS_TO_START = 30;

  private final PackageCatalog catalog;

  public Editor() {
    this(System.getenv());
  }

  public Editor(Map<String, String> environment) {
    // "fugax packages" and the simulator's log report the files that are passed over.
    catalog = new PackageCatalog(environment, passedOver -> {});
  }

  @Override
  public Optional<String> edit(String json, long ownerWindow) {
    return show(
            PackageDocument.parse(json, "the package"),
            Optional.empty(),
            new HostWindow(ownerWindow))
        .map(Outcome::text);
  }

  /** Edits a file, which need not exist yet. Each of these three gives the file that was saved. */
  public Optional<Path> editFile(Path file) {
    Destination destination = Destination.file(catalog, file);
    return save(destination.draft(), destination);
  }

  /** Edits a package of the catalogue. A built-in one is saved as a copy in the user's folder. */
  public Optional<Path> editListed(PackageCatalog.Entry entry) {
    return entry.file().isPresent()
        ? editFile(entry.file().get())
        : save(PackageDocument.parse(entry.text(), "the package"), Destination.folder(catalog));
  }

  /** Starts a package for the user's folder. */
  public Optional<Path> editNew() {
    return save(Session.blank(), Destination.folder(catalog));
  }

  private Optional<Path> save(PackageDocument draft, Destination destination) {
    return show(draft, Optional.of(destination), new HostWindow(0)).flatMap(Outcome::file);
  }

  private Optional<Outcome> show(
      PackageDocument draft, Optional<Destination> destination, HostWindow host) {
    requireDisplay();
    return onEventThread(
        () -> {
          chooseLook();
          EditorDialog dialog = new EditorDialog(draft, destination, catalog, host.screen());
          host.own(dialog.window);
          return dialog.show();
        });
  }

  private static void requireDisplay() {
    String advice = ". Run it on a desktop, or edit the package file as text.";
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw new InvalidInputException("the editor needs a display, and Java has none" + advice);
      }
      Toolkit.getDefaultToolkit();
    } catch (AWTError | LinkageError e) {
      throw new InvalidInputException(
          "the editor cannot open a window (" + e.getMessage() + ")" + advice, e);
    }
  }

  /** A Java host's event thread may itself be waiting for this call, so the wait has an end. */
  private static <T> T onEventThread(Supplier<T> work) {
    if (EventQueue.isDispatchThread()) {
      return work.get();
    }
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Optional<T>> result =
        CompletableFuture.supplyAsync(
            () -> started.complete(true) ? Optional.of(work.get()) : Optional.empty(),
            EventQueue::invokeLater);
    if (!started.completeOnTimeout(false, SECONDS_TO_START, TimeUnit.SECONDS).join()) {
      throw new InvalidInputException(
          "this program's Java windows are busy, so the editor cannot open. Use: fugax edit");
    }
    try {
      return result.join().orElseThrow();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Swing has one look for the whole JVM. In a host's JVM, that is the host's to choose. */
  private static void chooseLook() {
    if (Boolean.getBoolean(OWN_JVM) && !(UIManager.getLookAndFeel() instanceof FlatLightLaf)) {
      // FlatLaf would unpack its library into a temporary file.
      System.setProperty("flatlaf.useNativeLibrary", "false");
      System.setProperty("flatlaf.useWindowDecorations", "false");
      UIManager.put("ClassLoader", FlatLightLaf.class.getClassLoader());
      FlatLightLaf.setup();
    }
  }
}
