package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.fugax.capeopen.FlashSeparator;

/** What native/com/bridge.c calls, by name. It logs and absorbs anything that is thrown. */
final class Server {
  private Server() {}

  /** The functions of fugax.dll whose addresses bridge.c passes, in its order. */
  static final List<String> FUNCTIONS =
      List.of(
          "findStub",
          "findHostSignature",
          "callHost",
          "log",
          "findOwnerWindow",
          "waitModally",
          "putNumbers",
          "putStrings",
          "clearVariants",
          "leaveError",
          "queryMarshaler",
          "releaseMarshaler");

  static void start(String folder, long[] addresses) {
    Map<String, Long> functions = new HashMap<>();
    for (int i = 0; i < FUNCTIONS.size(); i++) {
      functions.put(FUNCTIONS.get(i), addresses[i]);
    }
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
      Windows.bind(functions);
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

  /** The IUnknown of a new object, for a ProgID of registry/keys.inc and its CLSID's address. */
  static long create(String progId, long clsidAddress) {
    UUID clsid = Windows.readGuid(new Pointer(clsidAddress));
    ComObject object =
        switch (progId) {
          case "Fugax.PropertyPackageManager" -> new ManagerObject(ComInterface.MANAGER, clsid);
          case "Fugax.ThermoSystem" -> new ManagerObject(ComInterface.SYSTEM, clsid);
          case "Fugax.FlashSeparator" -> new SeparatorObject(new FlashSeparator(), clsid);
          default -> throw new IllegalArgumentException("fugax.jar does not serve " + progId);
        };
    return Pointer.nativeValue(object.publish());
  }

  static int call(long self, int slot, long arguments) {
    Face face = Face.at(self);
    return face == null ? Hresult.E_UNEXPECTED : face.call(slot, new Pointer(arguments));
  }

  /** For a proxy in another process, which has one pointer for all of an object's interfaces. */
  static int callAs(long self, int served, int slot, long arguments) {
    Face face = Face.at(self);
    return face == null
        ? Hresult.E_UNEXPECTED
        : face.as(ComInterface.SERVED.get(served)).call(slot, new Pointer(arguments));
  }

  /** A line for each interface that we serve: its IID, and the signature of each slot. */
  static String describeInterfaces() {
    StringBuilder table = new StringBuilder();
    for (ComInterface type : ComInterface.SERVED) {
      table.append('{').append(type.iid).append("},");
      table.append(String.join(",", type.signatures())).append(",\n");
    }
    return table.toString();
  }

  /** A bit for each line of that table whose interface the object offers. */
  static long interfacesOf(long self) {
    Set<ComInterface> offered = Objects.requireNonNull(Face.at(self)).object().interfaces();
    long bits = 0;
    for (int i = 0; i < ComInterface.SERVED.size(); i++) {
      bits |= offered.contains(ComInterface.SERVED.get(i)) ? 1L << i : 0;
    }
    return bits;
  }
}
