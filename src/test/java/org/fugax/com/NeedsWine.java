package org.fugax.com;

import java.util.List;
import org.fugax.NeedsTools;

/** Runs a test class where Wine and mingw-w64 are installed. */
final class NeedsWine extends NeedsTools {
  NeedsWine() {
    super(
        "The COM tests",
        List.of("wine", "wineserver", "x86_64-w64-mingw32-gcc", "i686-w64-mingw32-gcc", "python3"),
        "wine wine64 gcc-mingw-w64-x86-64 gcc-mingw-w64-i686-win32 python3-pip");
  }
}
