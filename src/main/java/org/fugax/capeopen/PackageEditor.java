package org.fugax.capeopen;

import java.util.Optional;

/** The service that ICapeUtilities.Edit shows. It is found by {@link java.util.ServiceLoader}. */
@FunctionalInterface
public interface PackageEditor {
  /**
   * Shows the package and returns when the user has finished. It is called on a thread of its own,
   * while the host's window is disabled and its messages are handled.
   *
   * @param json the text of a package file
   * @param ownerWindow the HWND of the host's window; 0 if there is none
   * @return the text of the package to use from now on; empty if the user cancelled
   */
  Optional<String> edit(String json, long ownerWindow);
}
