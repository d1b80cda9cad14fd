package org.fugax.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.doctor.Registry.Scope;
import org.fugax.doctor.Registry.View;

/**
 * The registration that COM would use in one view: the user's if there is one, else the machine's.
 */
record Registration(Registry registry, View view, Scope scope, String library) {
  static final String SUBJECT = "Registration";

  private static final String MANAGER = "Fugax.PropertyPackageManager";

  static Optional<Registration> find(Registry registry, View view) {
    return Arrays.stream(Scope.values())
        .flatMap(scope -> find(registry, view, scope).stream())
        .findFirst();
  }

  private static Optional<Registration> find(Registry registry, View view, Scope scope) {
    return Arrays.stream(Scope.values())
        .flatMap(any -> registry.read(any, view, MANAGER + "\\CLSID", "").stream())
        .findFirst()
        .flatMap(clsid -> registry.read(scope, view, "CLSID\\" + clsid + "\\InprocServer32", ""))
        .map(library -> new Registration(registry, view, scope, library));
  }

  /** One finding if the views agree, and else one for each. */
  static List<Finding> check(Registry registry, Product product) {
    Map<Finding, String> audiences = new LinkedHashMap<>();
    for (View view : product.views()) {
      audiences.merge(
          find(registry, view)
              .map(found -> found.check(product))
              .orElseGet(() -> absent(remedy(product))),
          view.architecture.description,
          (one, other) -> one + " and " + other);
    }
    List<Finding> findings = new ArrayList<>();
    audiences.forEach(
        (finding, audience) ->
            findings.add(new Finding(finding.level(), SUBJECT, audience + ": " + finding.text())));
    return findings;
  }

  static Finding absent(String remedy) {
    return Finding.problem(SUBJECT, "Fugax is not registered, so no simulator lists it.", remedy);
  }

  private static String remedy(Product product) {
    return "Run the installer again, or: regsvr32 \"" + product.file(Product.LIBRARY) + "\"";
  }

  /** Empty if the library has gone. */
  private Optional<Path> file() {
    try {
      return Optional.of(Path.of(library.replace('\\', '/'))).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The product's folder. Empty if the library has gone. */
  Optional<Path> folder() {
    Optional<Path> parent = file().map(Path::getParent);
    return view == View.X86 ? parent.map(Path::getParent) : parent;
  }

  private Finding check(Product product) {
    Optional<Registration> hidden =
        scope == Scope.USER ? find(registry, view, Scope.MACHINE) : Optional.empty();
    if (!pointsTo(product, view)) {
      String hiding = hidden.isPresent() ? " Your registration hides the one for all users." : "";
      return Finding.problem(SUBJECT, misdirection(product) + hiding, remedy(product));
    }
    List<Product.Value> values = product.values(view);
    List<Product.Value> wrong = values.stream().filter(each -> !holds(each)).toList();
    if (!wrong.isEmpty()) {
      Product.Value first = wrong.get(0);
      return Finding.problem(
          SUBJECT,
          "%s of %s values are missing or wrong, such as %s."
              .formatted(wrong.size(), values.size(), (first.key() + " " + first.name()).strip()),
          remedy(product));
    }
    String classes = String.join(", ", product.progIds());
    if (scope == Scope.MACHINE) {
      return Finding.ok(SUBJECT, classes + ", for all users.");
    }
    if (hidden.isPresent() && !hidden.get().pointsTo(product, view)) {
      return Finding.note(
          SUBJECT,
          "%s, for you. That hides %s, which a simulator that runs as administrator still uses."
              .formatted(classes, hidden.get().library));
    }
    return Finding.ok(
        SUBJECT, classes + ", for you. A simulator that runs as administrator needs /AllUsers.");
  }

  private boolean pointsTo(Product product, View whose) {
    return file().filter(file -> isSame(file, product.file(whose.library))).isPresent();
  }

  private String misdirection(Product product) {
    Optional<Path> folder = folder();
    if (folder.isEmpty()) {
      return "Simulators look for " + library + ", which is not there.";
    }
    for (View other : View.values()) {
      if (pointsTo(product, other)) {
        return "Simulators look for %s, which is %s."
            .formatted(library, other.architecture.description);
      }
    }
    return "Simulators use another copy of Fugax, in %s. Check that one with its own fugax.cmd, or change to this one."
        .formatted(folder.get());
  }

  /** A value of the user's hides the machine's, even where the rest of its class is not there. */
  private boolean holds(Product.Value value) {
    return registry
        .read(Scope.USER, view, value.key(), value.name())
        .or(() -> registry.read(scope, view, value.key(), value.name()))
        .filter(data -> data.equalsIgnoreCase(value.data()) || nameOneFile(data, value.data()))
        .isPresent();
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
