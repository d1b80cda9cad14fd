package org.fugax.com;

import java.util.UUID;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.IssuedPackages;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.capeopen.PackageManager;

/** The Thermo 1.1 property package manager, or the 1.0 thermo system. */
final class ManagerObject extends StoredObject {
  static final IssuedPackages ISSUED = new IssuedPackages();

  private final PackageManager manager;

  ManagerObject(ComInterface version, UUID clsid) {
    this(
        new PackageManager(new PackageCatalog(System.getenv(), Windows::writeLog), ISSUED),
        version,
        clsid);
  }

  private ManagerObject(PackageManager manager, ComInterface version, UUID clsid) {
    super(manager, clsid, version);
    this.manager = manager;
  }

  @Override
  void edit(Call call) {
    throw CapeError.NO_IMPL.because("The manager has no editor. Choose a package, and edit that.");
  }

  @Override
  void answerOwn(Call call) {
    switch (call.member.name()) {
      case "GetPropertyPackageList", "GetPropertyPackages" -> call.answer(manager.names());
      case "GetPropertyPackage" ->
          call.answer(new PackageObject(manager.open(call.string(0)), clsid));
      case "ResolvePropertyPackage" ->
          call.answer(new Package10Object(manager.open(call.string(0)), clsid));
      default -> throw absent(call);
    }
  }
}
