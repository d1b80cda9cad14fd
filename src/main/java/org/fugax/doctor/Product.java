package org.fugax.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fugax.doctor.Registry.View;

/** A folder of the Windows product, with the manifest that registry/release.py wrote for it. */
final class Product {
  static final String MANIFEST = "manifest.tsv";
  static final String LIBRARY = "fugax.dll";
  static final String REINSTALL = "Run the installer again, or unpack the whole zip again.";
  private static final String FOLDER = "<folder>";

  /** A registry value, as it should be. */
  record Value(String key, String name, String data) {}

  final Path folder;
  private final List<String[]> rows;

  Product(Path folder) throws IOException {
    this.folder = folder;
    rows =
        Files.readAllLines(folder.resolve(MANIFEST)).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    // The files come last, so a manifest that was cut short loses them first.
    if (rows("VERSION", 1).isEmpty() || rows("SERVED", 2).isEmpty() || rows("FILE", 2).isEmpty()) {
      throw new IOException("it is incomplete");
    }
  }

  String version() {
    return rows("VERSION", 1).get(0)[1];
  }

  List<String> progIds() {
    return rows("SERVED", 2).stream().map(row -> row[1]).toList();
  }

  /** A release without the 32-bit library registers in one view. */
  List<View> views() {
    return has(View.X86.library) ? List.of(View.values()) : List.of(View.X64);
  }

  boolean has(String windowsName) {
    return rows("FILE", 2).stream().anyMatch(row -> row[1].equals(windowsName));
  }

  List<Value> values(View view) {
    return rows("VALUE", 3).stream()
        .map(row -> new Value(row[1], row[2], filledIn(row[3], view)))
        .toList();
  }

  private String filledIn(String data, View view) {
    return data.replace(FOLDER + "\\" + LIBRARY, FOLDER + "\\" + view.library)
        .replace(FOLDER, folder.toString());
  }

  /** The files that are missing or differ from the release. */
  List<String> damagedFiles() {
    return rows("FILE", 2).stream()
        .filter(row -> !isIntact(file(row[1]), row[2]))
        .map(row -> row[1])
        .toList();
  }

  Path file(String windowsName) {
    return folder.resolve(windowsName.replace('\\', '/'));
  }

  private static boolean isIntact(Path file, String checksum) {
    CRC32 sum = new CRC32();
    try (InputStream input = new CheckedInputStream(Files.newInputStream(file), sum)) {
      input.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(sum.getValue()).equals(checksum);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private List<String[]> rows(String kind, int arguments) {
    return rows.stream().filter(row -> row[0].equals(kind) && row.length == arguments + 1).toList();
  }
}
