package org.fugax.doctor;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the registry of Windows. Throws LinkageError if JNA's library cannot be loaded. */
final class WindowsRegistry implements Registry {
  // Windows extends the sign of these handles.
  private static final int HKEY_CURRENT_USER = 0x80000001;
  private static final int HKEY_LOCAL_MACHINE = 0x80000002;
  private static final int RRF_RT_REG_SZ = 2;
  private static final int LONGEST_VALUE = 32_768;

  /** With the product's folder, JNA takes its library from there and unpacks none. */
  WindowsRegistry(Optional<Path> product) {
    if (product.isPresent()) {
      System.setProperty("jna.boot.library.path", product.get().toString());
      System.setProperty("jna.nounpack", "true");
    }
  }

  @Override
  public Optional<String> read(Scope scope, String key, String name) {
    int convention = Native.POINTER_SIZE == 4 ? Function.ALT_CONVENTION : Function.C_CONVENTION;
    char[] text = new char[LONGEST_VALUE];
    Object[] arguments = {
      new Pointer(scope == Scope.USER ? HKEY_CURRENT_USER : HKEY_LOCAL_MACHINE),
      new WString("Software\\Classes\\" + key),
      new WString(name),
      RRF_RT_REG_SZ,
      null,
      text,
      new int[] {Character.BYTES * text.length}
    };
    int status = Function.getFunction("advapi32", "RegGetValueW", convention).invokeInt(arguments);
    return status == 0 ? Optional.of(Native.toString(text)) : Optional.empty();
  }
}
