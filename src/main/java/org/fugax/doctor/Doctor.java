package org.fugax.doctor;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.doctor.Registry.View;
import org.fugax.error.FugaxException;
import org.fugax.text.FileErrors;
import org.fugax.text.UserText;

/** One examination of this computer. It changes nothing. */
public final class Doctor {
  private static final String FILES = "Files";
  private static final String RUNTIME = "Runtime";
  private static final String BITNESS = "Bitness";
  private static final String PACKAGES = "Packages";
  private static final List<String> PROGRAMS =
      List.of(
          View.X64.library,
          View.X86.library,
          "fugax-server.exe",
          "jnidispatch.dll",
          "runtime\\bin\\server\\jvm.dll");
  private static final String ARCHIVE = "runtime\\bin\\server\\classes.jsa";
  private static final int MOST_FILES_NAMED = 3;

  private final Map<String, String> environment;
  private final List<Finding> findings = new ArrayList<>();

  /** Why Java cannot run in the simulator's process, if a check has found that. */
  private Optional<String> obstacle = Optional.empty();

  private Doctor(Map<String, String> environment) {
    this.environment = environment;
  }

  /** The simulator, if one is given, is its program file. */
  public static List<Finding> examine(Map<String, String> environment, Optional<Path> simulator) {
    Optional<Path> own = ownFolder();
    boolean onWindows = System.getProperty("os.name").startsWith("Windows");
    return examine(
        environment,
        simulator,
        own,
        onWindows ? Optional.of(new WindowsRegistry(own)) : Optional.empty());
  }

  /** Without a folder of its own, as in a checkout, it examines the copy that is registered. */
  static List<Finding> examine(
      Map<String, String> environment,
      Optional<Path> simulator,
      Optional<Path> own,
      Optional<Registry> registry) {
    Doctor doctor = new Doctor(environment);
    doctor.installation(own, registry);
    doctor.java();
    simulator.ifPresent(doctor::simulator);
    Hosting hosting = Hosting.in(environment);
    if (registry.isPresent() || !hosting.value().isEmpty()) {
      doctor.findings.add(hosting.check(doctor.obstacle));
    }
    doctor.packages();
    return List.copyOf(doctor.findings);
  }

  private static Optional<Path> ownFolder() {
    try {
      Path jar = Path.of(Doctor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Optional.ofNullable(jar.getParent())
          .filter(
              folder ->
                  Files.exists(folder.resolve(Product.MANIFEST))
                      || Files.exists(folder.resolve(Product.LIBRARY)));
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  private void installation(Optional<Path> own, Optional<Registry> registry) {
    List<Registration> registrations = new ArrayList<>();
    String unchecked = registry.isEmpty() ? "CAPE-OPEN needs Windows." : "";
    try {
      for (View view : View.values()) {
        registry.flatMap(keys -> Registration.find(keys, view)).ifPresent(registrations::add);
      }
    } catch (LinkageError noLibrary) {
      unchecked = "jnidispatch.dll does not load. Mend the files first.";
    }
    Optional<Path> registered =
        registrations.stream().flatMap(each -> each.folder().stream()).findFirst();
    Optional<Product> product = own.or(() -> registered).flatMap(this::product);
    if (!unchecked.isEmpty()) {
      findings.add(Finding.note(Registration.SUBJECT, "Not checked: " + unchecked));
    } else if (product.isPresent()) {
      findings.addAll(Registration.check(registry.orElseThrow(), product.get()));
      if (!registry.orElseThrow().fitsCodePage(product.get().folder.toString())) {
        obstacle = Optional.of("Fugax's folder has characters outside the computer's code page");
      }
    } else if (registered.isEmpty()) {
      findings.add(Registration.absent("Run the installer."));
    }
  }

  private Optional<Product> product(Path folder) {
    Product product;
    try {
      product = new Product(folder);
    } catch (IOException e) {
      String cause = folder.resolve(Product.MANIFEST) + " is missing or damaged.";
      findings.add(Finding.problem(FILES, cause, Product.REINSTALL));
      return Optional.empty();
    }
    files(product);
    bitness(product);
    archive(product);
    return Optional.of(product);
  }

  private void files(Product product) {
    // The manual and the samples may be changed or removed without harm.
    List<String> damaged =
        product.damagedFiles().stream()
            .filter(name -> !name.matches("(docs|samples)\\\\.*"))
            .toList();
    String which = "Fugax " + product.version() + " in " + product.folder;
    if (damaged.isEmpty()) {
      findings.add(Finding.ok(FILES, which + " and its Java runtime are intact."));
      return;
    }
    int unnamed = Math.max(0, damaged.size() - MOST_FILES_NAMED);
    findings.add(
        Finding.problem(
            FILES,
            "Missing or damaged in %s: %s%s."
                .formatted(
                    which,
                    String.join(", ", damaged.subList(0, damaged.size() - unnamed)),
                    unnamed > 0 ? " and " + unnamed + " more" : ""),
            Product.REINSTALL + " If it happens again, look in your virus scanner's quarantine."));
  }

  private void bitness(Product product) {
    for (String name : PROGRAMS.stream().filter(product::has).toList()) {
      Architecture found;
      try {
        found = Architecture.of(product.file(name));
      } catch (IOException reportedWithTheFiles) {
        return;
      }
      if (found != (name.equals(View.X86.library) ? Architecture.X86 : Architecture.X64)) {
        findings.add(
            Finding.problem(BITNESS, name + " is " + found.description + ".", Product.REINSTALL));
        return;
      }
    }
    String others =
        product.has(View.X86.library)
            ? View.X86.library + " serves 32-bit simulators."
            : "This version does not serve 32-bit simulators.";
    findings.add(Finding.ok(BITNESS, "Fugax and its runtime are 64-bit. " + others));
  }

  /** native/com/archive.c makes it. Java passes over a stale one's classes in silence. */
  private void archive(Product product) {
    long made = product.file(ARCHIVE).toFile().lastModified(); // 0 if it is missing.
    if (made == 0 || made < product.file("fugax.jar").toFile().lastModified()) {
      findings.add(
          Finding.note(
              RUNTIME,
              "Fugax would start sooner with a new archive of its classes: regsvr32 /n /i \"%s\""
                  .formatted(product.file(Product.LIBRARY))));
    }
  }

  private void java() {
    findings.add(
        Finding.ok(
            RUNTIME,
            "This command runs on Java %s in %s."
                .formatted(System.getProperty("java.version"), System.getProperty("java.home"))));
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
      String options = environment.getOrDefault(variable, "");
      if (!options.isBlank()) {
        findings.add(
            Finding.note(
                RUNTIME,
                "%s is %s, and applies inside a simulator too. If Fugax does not start there, unset it."
                    .formatted(variable, UserText.quote(options))));
      }
    }
  }

  private void simulator(Path program) {
    Architecture found;
    try {
      found = Architecture.of(program);
    } catch (IOException e) {
      throw FileErrors.cannotRead(program.toString(), e);
    }
    String text = program.getFileName() + " is " + found.description + ".";
    if (found == Architecture.X86) {
      obstacle = Optional.of(program.getFileName() + " is 32-bit");
    }
    findings.add(
        switch (found) {
          case X64 -> Finding.ok(BITNESS, text);
          case X86 -> Finding.ok(BITNESS, text + " Java will run in a process of its own for it.");
          case NONE -> Finding.problem(BITNESS, text, "Name the simulator's .exe, not a shortcut.");
          case OTHER ->
              Finding.problem(BITNESS, text, "It cannot load Fugax: use its 64-bit (x64) edition.");
        });
  }

  private void packages() {
    List<Finding> found = new ArrayList<>();
    PackageCatalog catalog =
        new PackageCatalog(
            environment, line -> found.add(new Finding(Finding.Level.PROBLEM, PACKAGES, line)));
    List<PackageCatalog.Entry> entries = catalog.entries();
    for (PackageCatalog.Entry entry : entries) {
      String name = UserText.quote(entry.thermo().name());
      entry
          .thermo()
          .warnings()
          .forEach(text -> found.add(Finding.note(PACKAGES, name + ": " + text)));
      try {
        flash(entry.thermo());
      } catch (FugaxException e) {
        found.add(
            Finding.problem(
                PACKAGES,
                name + " fails a trial flash: " + e.getMessage(),
                "(Check its constants with: fugax edit " + name + ")"));
      }
    }
    long own = entries.stream().filter(entry -> entry.file().isPresent()).count();
    String count =
        "%s built in, and %s of yours in %s."
            .formatted(entries.size() - own, own, catalog.folder());
    findings.add(
        catalog.folderIsChosen() && own == 0 && found.isEmpty()
            ? Finding.note(PACKAGES, count + " FUGAX_PACKAGES names that folder: is it right?")
            : Finding.ok(PACKAGES, count));
    findings.addAll(found);
  }

  /** Equal amounts of up to ten compounds at 25 C and 1 atm. */
  private static void flash(PropertyPackage thermo) {
    double[] amounts = new double[thermo.components().size()];
    Arrays.fill(amounts, 0, Math.min(amounts.length, 10), 1);
    thermo.flashTP(298.15, 101_325, amounts);
  }
}
