package org.fugax.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageFile;
import org.fugax.error.InvalidInputException;
import org.fugax.text.AtomicFile;
import org.fugax.text.FileErrors;

/**
 * Where Save writes: the file that was opened, or else the user's package folder.
 *
 * @param opened the file's text when it was opened; empty if there was no file yet
 */
record Destination(PackageCatalog catalog, Optional<Path> file, Optional<String> opened) {
  private static final int LONGEST_STEM = 60;

  static Destination folder(PackageCatalog catalog) {
    return new Destination(catalog, Optional.empty(), Optional.empty());
  }

  static Destination file(PackageCatalog catalog, Path file) {
    return new Destination(catalog, Optional.of(file), textOf(file));
  }

  private static Optional<String> textOf(Path file) {
    return Files.exists(file) ? Optional.of(PackageFile.text(file)) : Optional.empty();
  }

  /** What the file held, or a package that is yet to be filled. */
  PackageDocument draft() {
    return opened
        .map(text -> PackageDocument.parse(text, file.orElseThrow().toString()))
        .orElseGet(Session::blank);
  }

  String description() {
    return file.map(path -> "Saves to " + path).orElse("Saves in " + catalog.folder());
  }

  /** What to ask first, if saving a package of this name would overwrite or hide other work. */
  Optional<String> question(String name) {
    Optional<Path> namesake = namesake(name);
    if (file.isEmpty()) {
      return namesake.map(path -> path + " holds a package " + quote(name) + ". Replace it?");
    }
    Optional<String> now = textOf(file.get());
    if (now.isPresent() && !now.equals(opened)) {
      return Optional.of(file.get() + " has changed since you opened it. Replace it?");
    }
    Path own = file.get().toAbsolutePath().normalize();
    return namesake
        .map(path -> path.toAbsolutePath().normalize())
        .filter(path -> !path.equals(own) && path.resolveSibling(own.getFileName()).equals(own))
        .map(path -> path + " has this name too, and a simulator lists only one. Save anyway?");
  }

  Path save(String name, String text) {
    Path target = file.or(() -> namesake(name)).orElseGet(() -> newFile(name));
    AtomicFile.write(target, text.getBytes(UTF_8));
    return target;
  }

  private Optional<Path> namesake(String name) {
    return catalog.entries().stream()
        .filter(entry -> entry.thermo().name().equalsIgnoreCase(name))
        .flatMap(entry -> entry.file().stream())
        .findFirst();
  }

  private Path newFile(String name) {
    Path folder = makeFolder();
    Path target = folder.resolve(stem(name) + ".json");
    for (int number = 2; Files.exists(target); number++) {
      target = folder.resolve(stem(name) + "-" + number + ".json");
    }
    return target;
  }

  private Path makeFolder() {
    try {
      Path folder = Path.of(catalog.folder());
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(catalog.folder(), e);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          quote(catalog.folder()) + " is not a valid path. Correct FUGAX_PACKAGES.", e);
    }
  }

  /** A file's name that every system takes, and that is no device of Windows. */
  static String stem(String name) {
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem =
        words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
    return stem.isEmpty() || stem.matches("con|prn|aux|nul|(com|lpt)\\d") ? "package" : stem;
  }
}
