package org.fugax.capeopen;

import java.util.List;

/** A Thermo 1.0 material object. An empty calcType or basis stands for UNDEFINED. */
public interface Material10 {
  String MIXTURE = "Mixture";
  String PURE = "Pure";

  List<String> componentIds();

  List<String> phaseIds();

  /** As {@link Material#forwardsCalls}. */
  default boolean forwardsCalls() {
    return false;
  }

  double[] get(String property, String phase, String calcType, String basis);

  void set(String property, String phase, String calcType, String basis, double... values);

  /** What describes a state has no calcType. */
  static String calcTypeOf(String property) {
    return switch (property) {
      case Material.TEMPERATURE,
          Material.PRESSURE,
          Material.FRACTION,
          Material.PHASE_FRACTION,
          ProcessStream.TOTAL_FLOW,
          ProcessStream.FLOW ->
          "";
      default -> MIXTURE;
    };
  }
}
