package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.CapeException;
import org.fugax.capeopen.Compounds;
import org.fugax.capeopen.PackageEditor;
import org.fugax.capeopen.ThermoPackage;

/** What the packages of both Thermo versions share: Edit, and the list of compounds. */
abstract class EditableObject extends StoredObject {
  private final ThermoPackage thermo;
  private final AtomicBoolean editing = new AtomicBoolean();

  EditableObject(ThermoPackage thermo, UUID clsid, ComInterface... own) {
    super(thermo, clsid, own);
    this.thermo = thermo;
  }

  @Override
  final void dispose() {
    ManagerObject.ISSUED.remove(thermo);
    super.dispose();
  }

  static void putList(Call call, Compounds compounds) {
    Compounds.Listing listing = compounds.listing();
    call.put(0, compounds.ids());
    call.put(1, listing.formulae());
    call.put(2, compounds.ids());
    call.put(3, listing.boilingPoints().numbers());
    call.put(4, listing.molecularWeights().numbers());
    call.put(5, listing.casNumbers());
  }

  @Override
  final void edit(Call call) {
    // The host's messages are handled meanwhile, and one of them may lead here or release us.
    if (editing.getAndSet(true)) {
      throw CapeError.BAD_INV_ORDER.because(
          "The package's editor is open already. Close it first.");
    }
    addRef();
    try {
      call.answerByCode(thermo.edit(EditableObject::showModally));
    } finally {
      editing.set(false);
      release();
    }
  }

  private static Optional<String> showModally(String json) {
    ClassLoader own = EditableObject.class.getClassLoader();
    PackageEditor editor =
        ServiceLoader.load(PackageEditor.class, own)
            .findFirst()
            .orElseThrow(
                () -> CapeError.NO_IMPL.because("fugax.jar has no editor. Install Fugax again."));
    Pointer owner = Windows.findOwnerWindow();
    if (Thread.currentThread().getName().startsWith("AWT-EventQueue")) {
      // A Java host's event thread must itself run the dialog, which Swing then makes modal.
      return editor.edit(json, Pointer.nativeValue(owner));
    }
    Pointer finished = Windows.allocate(Integer.BYTES);
    try {
      CompletableFuture<Optional<String>> answer =
          CompletableFuture.supplyAsync(
              () -> {
                try {
                  return editor.edit(json, Pointer.nativeValue(owner));
                } finally {
                  finished.setInt(0, 1);
                }
              },
              work -> {
                Thread thread = new Thread(work, "Fugax editor");
                thread.setDaemon(true);
                thread.setContextClassLoader(own);
                thread.start();
              });
      Windows.waitModally(owner, finished);
      return answer.join();
    } catch (CompletionException failed) {
      throw CapeException.from(Optional.ofNullable(failed.getCause()).orElse(failed));
    } finally {
      Windows.free(finished);
    }
  }
}
