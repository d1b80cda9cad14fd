package org.fugax.doctor;

import java.util.Optional;

/** The text values below Software\Classes. */
@FunctionalInterface
interface Registry {
  /** In the order in which COM looks. */
  enum Scope {
    USER,
    MACHINE
  }

  /** The name "" is the key's default value. */
  Optional<String> read(Scope scope, String key, String name);
}
