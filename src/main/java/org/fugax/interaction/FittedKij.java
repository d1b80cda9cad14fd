package org.fugax.interaction;

import java.util.Map;
import org.fugax.eos.pair.KijOrigin;
import org.jspecify.annotations.Nullable;

/**
 * A published kij = a + b T, for the model that it was fitted with.
 *
 * @param preferred whether it goes before E-PPR78
 * @param coldest of its data, K; zero if not known
 * @param hottest likewise; infinite if not known
 */
record FittedKij(
    KijOrigin origin,
    boolean preferred,
    double coldest,
    double hottest,
    String modelId,
    double a,
    double b) {
  private static final Map<String, String> ROWS = Tables.read("fitted.tsv");

  /** By the database's names: the value for this model if there is one, or else for another. */
  static @Nullable FittedKij find(String one, String other, String modelId) {
    boolean ordered = one.compareTo(other) < 0;
    String row = ROWS.get((ordered ? one : other).concat(";").concat(ordered ? other : one));
    if (row == null) {
      return null;
    }
    String[] cells = row.split("\t", -1);
    String[] fit = cells[3].split(" ", -1);
    for (int k = 4; k < cells.length; k++) {
      if (cells[k].startsWith(modelId.concat(" "))) {
        fit = cells[k].split(" ", -1);
      }
    }
    String[] range = (cells[2].isEmpty() ? "0 Infinity" : cells[2]).split(" ", -1);
    return new FittedKij(
        KijOrigin.withId(cells[0]).orElseThrow(),
        cells[1].equals("before"),
        Double.parseDouble(range[0]),
        Double.parseDouble(range[1]),
        fit[0],
        Double.parseDouble(fit[1]),
        Double.parseDouble(fit[2]));
  }
}
