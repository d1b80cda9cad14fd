package org.fugax.fit;

import java.util.List;
import java.util.Map;

/**
 * One paper's table of mean absolute deviations, in %, as printed and as recomputed. Each figure is
 * averaged over a fluid's points and then over the fluids.
 *
 * @param id names the table in a file's name
 */
public record Comparison(
    String id, String title, String note, List<Measure> columns, List<Row> rows) {

  /** What a row's parameters had seen of the data on which they are scored. */
  public enum Basis {
    PAPER("printed in the paper"),
    IN_SAMPLE("in-sample"),
    PAPERS_FLUIDS("paper's parameters"),
    HELD_OUT("held out"),
    SELECTED("source chosen on these"),
    PREDICTED("predicted");

    private final String description;

    Basis(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** A row may lack a column's figure. */
  public record Row(String label, Basis basis, int fluids, Map<Measure, Double> figures) {}
}
