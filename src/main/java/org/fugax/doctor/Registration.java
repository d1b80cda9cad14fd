package org.fugax.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugax.doctor.Registry.Scope;

/** The registration that COM would use: the user's if there is one, else the machine's. */
record Registration(Registry registry, Scope scope, String library) {
  static final String SUBJECT = "Registration";

  private static final String MANAGER = "Fugax.PropertyPackageManager";

  static Optional<Registration> find(Registry registry) {
    for (Scope scope : Scope.values()) {
      Optional<String> library =
          registry
              .read(scope, MANAGER + "\\CLSID", "")
              .flatMap(clsid -> registry.read(scope, "CLSID\\" + clsid + "\\InprocServer32", ""));
      if (library.isPresent()) {
        return Optional.of(new Registration(registry, scope, library.get()));
      }
    }
    return Optional.empty();
  }

  /** Empty if the library has gone. */
  Optional<Path> folder() {
    try {
      Path file = Path.of(library.replace('\\', '/'));
      return Files.isRegularFile(file) ? Optional.ofNullable(file.getParent()) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static String remedy(Product product) {
    return "Run the installer again, or: regsvr32 \"" + product.file(Product.LIBRARY) + "\"";
  }

  Finding check(Product product) {
    Path folder = folder().orElse(null);
    if (folder == null) {
      return Finding.problem(
          SUBJECT, "Simulators look for " + library + ", which is not there.", remedy(product));
    }
    if (!isSame(folder, product.folder)) {
      return Finding.problem(
          SUBJECT,
          "Simulators use another copy of Fugax, in " + folder + ".",
          "Check that one with its own fugax.cmd, or change to this one. " + remedy(product));
    }
    List<Product.Value> wrong = product.values().stream().filter(each -> !holds(each)).toList();
    if (!wrong.isEmpty()) {
      Product.Value first = wrong.get(0);
      return Finding.problem(
          SUBJECT,
          "%s of %s values are missing or wrong, such as %s."
              .formatted(
                  wrong.size(),
                  product.values().size(),
                  (first.key() + " " + first.name()).strip()),
          remedy(product));
    }
    String classes = String.join(", ", product.progIds());
    return Finding.ok(
        SUBJECT,
        scope == Scope.MACHINE
            ? classes + ", for all users."
            : classes + ", for you. A simulator that runs as administrator needs /AllUsers.");
  }

  private boolean holds(Product.Value value) {
    return registry.read(scope, value.key(), value.name()).stream()
        .anyMatch(data -> data.equalsIgnoreCase(value.data()) || nameOneFile(data, value.data()));
  }

  /** As a short 8.3 path and its long form do. */
  private static boolean nameOneFile(String one, String other) {
    try {
      return isSame(Path.of(one), Path.of(other));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
