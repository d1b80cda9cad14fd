package org.fugax.doctor;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the registry of Windows. Throws LinkageError if JNA's library cannot be loaded. */
final class WindowsRegistry implements Registry {
  // Windows extends the sign of these handles.
  private static final int HKEY_CURRENT_USER = 0x80000001;
  private static final int HKEY_LOCAL_MACHINE = 0x80000002;
  private static final int KEY_QUERY_VALUE = 1;
  private static final int KEY_WOW64_64KEY = 0x100;
  private static final int KEY_WOW64_32KEY = 0x200;
  private static final int RRF_RT_REG_SZ = 2;
  private static final int WC_NO_BEST_FIT_CHARS = 0x400;
  private static final int CP_UTF8 = 65_001;
  private static final int LONGEST_VALUE = 32_768;
  private static final String CODE_PAGES = "System\\CurrentControlSet\\Control\\Nls\\CodePage";

  /** With the product's folder, JNA takes its library from there and unpacks none. */
  WindowsRegistry(Optional<Path> product) {
    if (product.isPresent()) {
      System.setProperty("jna.boot.library.path", product.get().toString());
      System.setProperty("jna.nounpack", "true");
    }
  }

  @Override
  public Optional<String> read(Scope scope, View view, String key, String name) {
    // Wine would look for a shared key, too, among those of 32-bit programs alone.
    boolean redirected = view == View.X86 && key.startsWith("CLSID\\");
    return value(
        scope == Scope.USER ? HKEY_CURRENT_USER : HKEY_LOCAL_MACHINE,
        redirected ? KEY_WOW64_32KEY : KEY_WOW64_64KEY,
        "Software\\Classes\\" + key,
        name);
  }

  /** This process's own code page does not tell, since its launcher asks for UTF-8. */
  @Override
  public boolean fitsCodePage(String text) {
    int page =
        value(HKEY_LOCAL_MACHINE, KEY_WOW64_64KEY, CODE_PAGES, "ACP")
            .filter(number -> number.matches("\\d{1,5}"))
            .map(Integer::parseInt)
            .orElse(CP_UTF8);
    int[] lost = {0};
    if (page != CP_UTF8) {
      byte[] bytes = new byte[4 * text.length() + 1];
      Object[] arguments = {
        page, WC_NO_BEST_FIT_CHARS, new WString(text), -1, bytes, bytes.length, null, lost
      };
      call("kernel32", "WideCharToMultiByte", arguments);
    }
    return lost[0] == 0;
  }

  private static Optional<String> value(int root, int view, String path, String name) {
    Pointer[] key = new Pointer[1];
    Object[] opening = {new Pointer(root), new WString(path), 0, KEY_QUERY_VALUE | view, key};
    if (call("advapi32", "RegOpenKeyExW", opening) != 0) {
      return Optional.empty();
    }
    char[] text = new char[LONGEST_VALUE];
    int[] size = {Character.BYTES * text.length};
    Object[] reading = {key[0], null, new WString(name), RRF_RT_REG_SZ, null, text, size};
    int status = call("advapi32", "RegGetValueW", reading);
    call("advapi32", "RegCloseKey", new Object[] {key[0]});
    return status == 0 ? Optional.of(Native.toString(text)) : Optional.empty();
  }

  private static int call(String library, String function, @Nullable Object[] arguments) {
    int convention = Native.POINTER_SIZE == 4 ? Function.ALT_CONVENTION : Function.C_CONVENTION;
    return Function.getFunction(library, function, convention).invokeInt(arguments);
  }
}
