package org.fugax.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.fit.Comparison.Basis;
import org.fugax.fit.Comparison.Row;

/** Builds a {@link Comparison} row by row. Figures are given in the order of the columns. */
final class Scoresheet {
  /** Stands for a figure that is not there. */
  static final double NONE = Double.NaN;

  private final List<Measure> columns;
  private final List<Row> rows = new ArrayList<>();

  Scoresheet(Measure... columns) {
    this.columns = List.of(columns);
  }

  Scoresheet paper(String label, int fluids, double... figures) {
    return row(label, Basis.PAPER, fluids, figures);
  }

  Scoresheet row(String label, Basis basis, int fluids, double... figures) {
    rows.add(new Row(label, basis, fluids, byColumn(figures)));
    return this;
  }

  /** Scores a model of the catalogue just as a user gets it. */
  Scoresheet model(String id, Basis basis, Map<Compound, FluidData> fluids) {
    return model(id, Models.find(id), basis, fluids);
  }

  Scoresheet model(String label, Model model, Basis basis, Map<Compound, FluidData> fluids) {
    return scored(
        label, basis, fluids, (compound, data) -> new PureFluid(model, Species.of(compound)));
  }

  Scoresheet scored(
      String label,
      Basis basis,
      Map<Compound, FluidData> fluids,
      BiFunction<Compound, FluidData, PureFluid> make) {
    List<Deviation> deviations =
        new ArrayList<>(fluids.entrySet())
            .parallelStream()
                .flatMap(
                    entry -> {
                      PureFluid fluid = make.apply(entry.getKey(), entry.getValue());
                      return columns.stream()
                          .map(Observable.class::cast)
                          .flatMap(each -> fluid.deviation(entry.getValue(), each).stream());
                    })
                .toList();
    double[] means =
        columns.stream()
            .mapToDouble(
                column ->
                    deviations.stream()
                        .filter(each -> column.equals(each.observable()))
                        .mapToDouble(Deviation::mean)
                        .average()
                        .orElse(NONE))
            .toArray();
    return row(label, basis, fluids.size(), means);
  }

  Comparison finish(String id, String title, String note) {
    return new Comparison(id, title, note, columns, List.copyOf(rows));
  }

  private Map<Measure, Double> byColumn(double[] figures) {
    Map<Measure, Double> map = new LinkedHashMap<>();
    for (int k = 0; k < figures.length; k++) {
      if (!Double.isNaN(figures[k])) {
        map.put(columns.get(k), figures[k]);
      }
    }
    return map;
  }
}
