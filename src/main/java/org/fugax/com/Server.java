package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What native/com/bridge.c calls, by name. It logs and absorbs anything that is thrown. */
final class Server {
  private Server() {}

  /** The addresses are those of the functions in native/com/signatures.h, and of the log. */
  static void start(String folder, long findStub, long findHostSignature, long callHost, long log) {
    // JNA must take its library from our folder, and never unpack one. It reads and writes system
    // properties as it starts, which in a JVM that we joined belong to the host's own JNA.
    Map<String, String> before = new HashMap<>();
    for (String key :
        List.of(
            "jna.boot.library.path",
            "jna.boot.library.name",
            "jna.nosys",
            "jna.nounpack",
            "jna.loaded",
            "jna.platform.library.path",
            "jnidispatch.path")) {
      before.put(key, System.clearProperty(key));
    }
    try {
      System.setProperty("jna.boot.library.path", folder);
      System.setProperty("jna.nosys", "true");
      System.setProperty("jna.nounpack", "true");
      Windows.bind(
          Map.of(
              "findStub", findStub,
              "findHostSignature", findHostSignature,
              "callHost", callHost,
              "log", log));
    } finally {
      for (Map.Entry<String, String> property : before.entrySet()) {
        if (property.getValue() == null) {
          System.clearProperty(property.getKey());
        } else {
          System.setProperty(property.getKey(), property.getValue());
        }
      }
    }
  }

  /** The IUnknown of a new object, for a ProgID of registry/keys.inc. */
  static long create(String progId) {
    ComObject object =
        switch (progId) {
          case "Fugax.PropertyPackageManager" -> new ManagerObject();
          default -> throw new IllegalArgumentException("fugax.jar does not serve " + progId);
        };
    return Pointer.nativeValue(object.publish());
  }

  static int call(long self, int slot, long arguments) {
    Face face = Face.at(self);
    return face == null ? Hresult.E_UNEXPECTED : face.call(slot, new Pointer(arguments));
  }
}
