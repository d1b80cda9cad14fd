package org.fugax.com;

import java.util.function.Supplier;
import org.fugax.capeopen.Material;
import org.fugax.capeopen.Material10;
import org.fugax.capeopen.Refusals;

/** Which calls of a package's materials go through its {@link Refusals}. */
final class HostMemory {
  final Refusals results = new Refusals();
  private final Refusals massBasis = new Refusals();
  private long held;

  /**
   * To skip the mass basis wrongly would give a wrong answer and no error. So its refusal counts
   * only while we hold the one material, whose address then cannot pass to another.
   */
  void hold(HostObject material) {
    if (material.address() != held) {
      held = material.address();
      massBasis.doubtMaterials();
    }
  }

  /** What describes a state is always sent. */
  void write(HostObject material, String property, String phase, Runnable call) {
    if (Material10.calcTypeOf(property).isEmpty()) {
      call.run();
      results.works(material.address(), phase);
    } else {
      results.attempt(material.address(), property, phase, call);
    }
  }

  /** Only a flash's energy, entropy or volume by mass is something that we can do without. */
  double[] readOverall(
      HostObject material, String property, String basis, Supplier<double[]> call) {
    if (!basis.equals(Material.MASS)) {
      return call.get();
    }
    double[][] values = new double[1][];
    massBasis.works(
        material.address(), Material.OVERALL); // It has just given the value by the mole.
    massBasis.attempt(material.address(), property, Material.OVERALL, () -> values[0] = call.get());
    return values[0];
  }

  /** The host has taken its material back. */
  void doubtMaterials() {
    results.doubtMaterials();
    massBasis.doubtMaterials();
  }
}
