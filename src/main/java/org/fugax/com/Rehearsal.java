package org.fugax.com;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.capeopen.PackageManager;
import org.fugax.capeopen.ScriptFlash;
import org.fugax.capeopen.ThermoPackage;

/**
 * Loads the classes that a host's first flash needs, for native/com/archive.c to list and archive.
 * It runs in the product's folder.
 */
final class Rehearsal {
  private static final String JAR = "fugax.jar";

  private Rehearsal() {}

  /** Java archives a class for one kind of loader, so this takes the kind that fugax.dll does. */
  public static void main(String[] none) throws IOException, ReflectiveOperationException {
    // Relative, because a "!" at the end of the folder's name would hide the jar's resources.
    URL[] jar = {URI.create("file:".concat(JAR)).toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Method rehearse = loader.loadClass(Rehearsal.class.getName()).getDeclaredMethod("rehearse");
      rehearse.setAccessible(true);
      rehearse.invoke(null);
    }
  }

  static void rehearse() throws IOException, ClassNotFoundException {
    long[] neverCalled = new long[Server.FUNCTIONS.size()];
    Arrays.fill(neverCalled, 1);
    Server.start(Path.of("").toAbsolutePath().toString(), neverCalled);
    loadTheFrontEnds();

    PackageManager manager =
        new PackageManager(new PackageCatalog(Map.of("FUGAX_PACKAGES", "none"), line -> {}));
    ThermoPackage gas = manager.open(manager.names().get(0));
    gas.load(new ByteArrayInputStream(gas.save()));
    double[] amounts = new double[gas.compounds().listing().formulae().size()];
    Arrays.fill(amounts, 1);
    ScriptFlash inlet = new ScriptFlash(gas, "TP", 250, 4e6, amounts);
    new ScriptFlash(gas, "PH", 2e6, inlet.value("enthalpy", "Overall"), amounts)
        .value("density", "Vapor");
  }

  /** Without a host they cannot run. */
  private static void loadTheFrontEnds() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(JAR)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("org/fugax/")
            && name.matches("org/fugax/(com|capeopen|capi)/[A-Z].*\\.class")) {
          String type = name.replace(".class", "").replace('/', '.');
          Class.forName(type, false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }
}
