package org.fugax.definition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.compound.Sourced;
import org.fugax.compound.TransportCurve;
import org.fugax.compound.TransportCurve.Kind;
import org.fugax.compound.TransportData;
import org.fugax.compound.TransportData.Factor;
import org.fugax.text.Numbers;

/** The key "transport" of a resolved compound's entry in the database, read and written. */
final class SavedTransport {
  static final String KEY = "transport";

  private SavedTransport() {}

  static TransportData read(JsonValue saved) {
    List<String> keys = new ArrayList<>();
    Map<Kind, Sourced<TransportCurve>> curves = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      keys.add(kind.key);
      saved.find(kind.key).ifPresent(pair -> curves.put(kind, curve(kind, pair)));
    }
    Map<Factor, Double> factors = new EnumMap<>(Factor.class);
    for (Factor factor : Factor.values()) {
      keys.add(factor.key);
      saved.find(factor.key).ifPresent(given -> factors.put(factor, number(factor, given)));
    }
    saved.allowOnly(keys);
    return new TransportData(curves, factors);
  }

  private static Sourced<TransportCurve> curve(Kind kind, JsonValue pair) {
    Sourced<JsonValue> given = Resolved.sourced(pair);
    double[] numbers = given.value().numbers();
    if (!TransportCurve.isSound(numbers)) {
      throw given.value().mustBe("the two ends of a range above 0, then the coefficients");
    }
    return new Sourced<>(new TransportCurve(kind, numbers), given.source());
  }

  private static double number(Factor factor, JsonValue given) {
    return given.number(
        value -> value >= factor.lowest && value <= factor.highest,
        "a number from " + Numbers.brief(factor.lowest) + " to " + Numbers.brief(factor.highest));
  }

  static Map<String, Object> write(TransportData data) {
    Map<String, Object> written = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      Sourced<TransportCurve> curve = data.curves().get(kind);
      if (curve != null) {
        written.put(kind.key, List.of(curve.value().numbers(), curve.source()));
      }
    }
    for (Factor factor : Factor.values()) {
      if (data.factors().containsKey(factor)) {
        written.put(factor.key, data.get(factor));
      }
    }
    return written;
  }
}
