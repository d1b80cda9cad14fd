package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.IssuedPackages.Issue;
import org.fugax.error.FugaxException;

/**
 * The Thermo 1.1 manager and the 1.0 system. A host that reopens a flowsheet asks for a package by
 * name before it loads it, so the manager saves the packages that it gave out, and offers them
 * again where their files are gone. A host may replace its manager and keep the package, so the new
 * one also stands in for the others of its process.
 */
public final class PackageManager extends CapeObject {
  private static final String PREFIX = "package:";

  private final PackageCatalog catalog;
  private final IssuedPackages process;
  private volatile boolean retired;

  /** The last that was given out under each name. */
  private final Map<String, ThermoPackage> issued = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Map<String, PropertyPackage> loaded = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public PackageManager(PackageCatalog catalog) {
    this(catalog, new IssuedPackages());
  }

  public PackageManager(PackageCatalog catalog, IssuedPackages process) {
    super("package manager");
    this.process = process;
    this.catalog = catalog;
  }

  /** DAE Tools finds a manager by this name, so it must not change. */
  @Override
  String defaultName() {
    return "Fugax";
  }

  @Override
  String defaultDescription() {
    return "Property packages on cubic equations of state";
  }

  public List<String> names() {
    return getInTurn(
        () -> {
          List<String> names = new ArrayList<>(catalog.names());
          for (String name : spares().keySet()) {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
              names.add(name);
            }
          }
          return names;
        });
  }

  public ThermoPackage open(String name) {
    return getInTurn(
        () -> {
          ThermoPackage opened;
          try {
            opened = catalog.open(name);
          } catch (CapeException unknown) {
            PropertyPackage saved = spares().get(name);
            if (saved == null) {
              throw unknown
                  .error()
                  .because(
                      unknown.getMessage()
                          + " If a flowsheet that was saved with this package is being opened, put any package"
                          + " of this name in that folder: the flowsheet's own data then replace it.");
            }
            opened = new ThermoPackage(saved);
          }
          issued.put(name, opened);
          process.add(new Issue(name, opened, this));
          retired = false;
          changed();
          return opened;
        });
  }

  /** What it offers where the catalog has nothing of that name. */
  private Map<String, PropertyPackage> spares() {
    Map<String, PropertyPackage> spares = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    inherited().forEach(issue -> spares.put(issue.name(), issue.issued().thermo()));
    spares.putAll(loaded);
    return spares;
  }

  /**
   * The packages of managers that this one may have replaced. A .NET host releases the old one
   * late, so any may be meant if this has none of its own. Else those of other flowsheets stay out.
   */
  private List<Issue> inherited() {
    boolean isBare = issued.isEmpty() && loaded.isEmpty();
    return process.all().stream()
        .filter(issue -> !issue.manager().equals(this) && (isBare || issue.manager().retired))
        .toList();
  }

  @Override
  void store(Map<String, String> fields) {
    Map<String, PropertyPackage> packages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    packages.putAll(loaded);
    // Hosts differ in whether they keep the name that they asked for or the package's latest.
    issued.forEach((name, each) -> packages.put(each.name(), each.thermo()));
    issued.forEach((name, each) -> packages.put(name, each.thermo()));
    packages.forEach(
        (name, thermo) -> fields.put(PREFIX + name, ThermoPackage.checkedText(thermo)));
    Map<String, PropertyPackage> others = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Issue> inherited = inherited();
    inherited.forEach(issue -> others.put(issue.issued().name(), issue.issued().thermo()));
    inherited.forEach(issue -> others.put(issue.name(), issue.issued().thermo()));
    packages.keySet().forEach(others::remove);
    others.forEach(
        (name, thermo) -> {
          try {
            fields.put(PREFIX + name, ThermoPackage.checkedText(thermo));
          } catch (FugaxException tooLarge) {
            // Its own Save says so, and it may belong to another flowsheet.
          }
        });
  }

  @Override
  void restore(SavedState saved) {
    Map<String, PropertyPackage> packages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    saved
        .fields()
        .forEach(
            (key, json) -> {
              if (key.startsWith(PREFIX)) {
                packages.put(key.substring(PREFIX.length()), PropertyPackage.parse(json));
              }
            });
    loaded.clear();
    loaded.putAll(packages);
  }

  @Override
  public void terminate() {
    retired = true;
  }
}
