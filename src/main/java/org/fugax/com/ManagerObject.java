package org.fugax.com;

import java.util.List;
import org.fugax.capeopen.PackageCatalog;

/** The Thermo 1.1 property package manager. */
final class ManagerObject extends ComObject {
  private final PackageCatalog catalog = new PackageCatalog(System.getenv(), Windows::writeLog);

  ManagerObject() {
    // DAE Tools finds a manager by this name, so it must not change.
    super("Fugax", "Property packages on cubic equations of state", List.of(ComInterface.MANAGER));
  }

  @Override
  void answer(Call call) {
    switch (call.member.name()) {
      case "GetPropertyPackageList" -> call.answer(catalog.names());
      case "GetPropertyPackage" -> call.answer(new PackageObject(catalog.open(call.string(0))));
      default -> throw absent(call);
    }
  }
}
