package org.fugax.capeopen;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageFile;
import org.fugax.error.FugaxException;
import org.fugax.text.Resources;
import org.fugax.text.UserText;

/**
 * The packages that the manager offers: the built-in ones and the user's files, read afresh on each
 * call. A user's package hides a built-in one of the same name, so that a release that adds a name
 * changes no flowsheet.
 */
public final class PackageCatalog {
  /** Flowsheets store these names, so none may ever go. Each has a resource named after it. */
  private static final List<String> BUILT_IN =
      List.of(
          "Natural gas",
          "Sour gas",
          "Liquefied natural gas",
          "Liquefied petroleum gas",
          "Captured carbon dioxide",
          "Air");

  /** A package on offer, with its file unless it is built in. */
  public record Entry(PropertyPackage thermo, Optional<Path> file) {
    /** Its package file, as written. */
    public String text() {
      return file.map(PackageFile::text).orElseGet(() -> builtInText(thermo.name()));
    }
  }

  private final String folder;
  private final boolean folderIsChosen;
  private final Consumer<String> log;

  /** The log hears of each file that is passed over. */
  public PackageCatalog(Map<String, String> environment, Consumer<String> log) {
    // Windows ignores the case of a variable's name, and Java's map of them does not.
    Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    variables.putAll(environment);
    String chosen = variables.getOrDefault("FUGAX_PACKAGES", "").replace("\"", "").strip();
    String roaming = variables.getOrDefault("APPDATA", System.getProperty("user.home"));
    folderIsChosen = !chosen.isEmpty();
    folder = folderIsChosen ? chosen : Path.of(roaming, "Fugax", "packages").toString();
    this.log = log;
  }

  /** Where the user's files are. It need not exist, or be a valid path. */
  public String folder() {
    return folder;
  }

  /** Whether FUGAX_PACKAGES names it. */
  public boolean folderIsChosen() {
    return folderIsChosen;
  }

  /** Every package, in the order of {@link #names}. */
  public List<Entry> entries() {
    Map<String, Entry> own = readFolder(log);
    return Stream.concat(
            BUILT_IN.stream()
                .filter(name -> !own.containsKey(name))
                .map(name -> new Entry(builtIn(name), Optional.empty())),
            own.values().stream())
        .toList();
  }

  public List<String> names() {
    return namesWith(readFolder(log));
  }

  private static List<String> namesWith(Map<String, Entry> own) {
    List<String> names = new ArrayList<>(BUILT_IN);
    names.removeIf(own::containsKey);
    names.addAll(own.keySet());
    return names;
  }

  public ThermoPackage open(String name) {
    List<String> problems = new ArrayList<>();
    Map<String, Entry> own = readFolder(problems::add);
    Entry found = own.get(name);
    if (found != null) {
      return new ThermoPackage(found.thermo());
    }
    for (String builtIn : BUILT_IN) {
      if (builtIn.equalsIgnoreCase(name)) {
        return new ThermoPackage(builtIn(builtIn));
      }
    }
    problems.add(0, "Package files go in " + UserText.printable(folder) + ".");
    throw CapeError.INVALID_ARGUMENT.because(
        Names.unknown("package", name, namesWith(own)) + " " + String.join(" ", problems));
  }

  private static PropertyPackage builtIn(String name) {
    return PropertyPackage.parse(builtInText(name));
  }

  private static String builtInText(String name) {
    String resource = name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".json";
    return Resources.text(PackageCatalog.class, resource);
  }

  private Map<String, Entry> readFolder(Consumer<String> problems) {
    Map<String, Entry> packages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Path file : files(problems)) {
      String passedOver = UserText.printable(file.getFileName().toString()) + " is not listed: ";
      try {
        PropertyPackage loaded = PropertyPackage.load(file);
        if (packages.putIfAbsent(loaded.name(), new Entry(loaded, Optional.of(file))) != null) {
          problems.accept(
              passedOver
                  + "an earlier file has the name "
                  + UserText.quote(loaded.name())
                  + ". Rename one package.");
        }
      } catch (FugaxException broken) {
        problems.accept(passedOver + broken.getMessage());
      } catch (RuntimeException fault) {
        problems.accept(passedOver + CapeException.from(fault).getMessage());
      }
    }
    return packages;
  }

  private List<Path> files(Consumer<String> problems) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(folder))) {
      for (Path entry : entries) {
        if (entry.toString().toLowerCase(Locale.ROOT).endsWith(".json")
            && Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    } catch (NoSuchFileException noFolderYet) {
      return List.of();
    } catch (IOException | InvalidPathException | DirectoryIteratorException unreadable) {
      problems.accept(
          "Cannot list the folder "
              + UserText.printable(folder)
              + " ("
              + unreadable.getClass().getSimpleName()
              + "). Set FUGAX_PACKAGES to a folder that you can read.");
    }
    files.sort(null);
    return files;
  }
}
