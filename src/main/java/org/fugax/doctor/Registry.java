package org.fugax.doctor;

import java.util.Optional;

/** What Windows has on record: the text values below Software\Classes, and its code page. */
interface Registry {
  /** In the order in which COM looks. */
  enum Scope {
    USER,
    MACHINE
  }

  /** What the programs of one bitness see of the keys below CLSID. They share the other keys. */
  enum View {
    X64(Architecture.X64, Product.LIBRARY),
    X86(Architecture.X86, "x86\\" + Product.LIBRARY);

    final Architecture architecture;
    final String library;

    View(Architecture architecture, String library) {
      this.architecture = architecture;
      this.library = library;
    }
  }

  /** The name "" is the key's default value. */
  Optional<String> read(Scope scope, View view, String key, String name);

  /** Whether the computer's ANSI code page, which a simulator has, holds every character. */
  boolean fitsCodePage(String text);
}
