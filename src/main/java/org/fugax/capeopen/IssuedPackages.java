package org.fugax.capeopen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The packages that a process's managers have given out, for as long as the host holds them. */
public final class IssuedPackages {
  /** The name is the one that the host asked for. */
  record Issue(String name, ThermoPackage issued, PackageManager manager) {}

  private final Map<ThermoPackage, Issue> held = new LinkedHashMap<>();

  synchronized void add(Issue issue) {
    held.put(issue.issued(), issue);
  }

  /** The host has released it. */
  public synchronized void remove(ThermoPackage issued) {
    held.remove(issued);
  }

  /** The oldest first. */
  synchronized List<Issue> all() {
    return List.copyOf(held.values());
  }
}
