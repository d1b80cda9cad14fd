package org.fugax.capeopen;

import java.util.List;
import org.fugax.capeopen.ProcessStream.Aggregation;

/** One phase of a stream, or a blend of some, with its share of the moles and its J/mol. */
@SuppressWarnings("ArrayRecordComponent") // Compared only with itself.
record Part(
    String label, Aggregation aggregation, double share, double[] fractions, double enthalpy) {

  /** The parts mixed, with the sum of their shares. */
  static Part blend(List<Part> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double sum = parts.stream().mapToDouble(Part::share).sum();
    double[] fractions = new double[parts.get(0).fractions().length];
    double enthalpy = 0;
    for (Part part : parts) {
      double weight = part.share() / sum;
      enthalpy += weight * part.enthalpy();
      for (int i = 0; i < fractions.length; i++) {
        fractions[i] += weight * part.fractions()[i];
      }
    }
    return new Part("", Aggregation.OTHER, sum, fractions, enthalpy);
  }
}
