package org.fugax.plot;

import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Panels of horizontal bars, side by side, that share their rows and their series. */
public final class BarChart {
  private static final List<Color> COLORS = List.of(new Color(0xb0b0b0), new Color(0x2166ac));

  private final List<String> rows;
  private final List<String> series;
  private final String axis;
  private final List<JFreeChart> panels = new ArrayList<>();

  /** The first series is grey, as a background to the second. */
  public BarChart(List<String> rows, List<String> series, String axis) {
    this.rows = List.copyOf(rows);
    this.series = List.copyOf(series);
    this.axis = axis;
  }

  /** Takes the values by series and then by row; NaN leaves a gap. */
  public void addPanel(String title, double[][] values) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    BarRenderer bars = new BarRenderer();
    for (int s = 0; s < series.size(); s++) {
      bars.setSeriesPaint(s, COLORS.get(s % COLORS.size()));
      for (int r = 0; r < rows.size(); r++) {
        Double value = Double.isNaN(values[s][r]) ? null : Double.valueOf(values[s][r]);
        data.addValue(value, series.get(s), rows.get(r));
      }
    }
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0);
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator("{2}", format("0.00")));
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    NumberAxis scale = new NumberAxis(axis);
    scale.setUpperMargin(0.35);
    scale.setNumberFormatOverride(format("0.##"));
    CategoryAxis names = new CategoryAxis();
    names.setMaximumCategoryLabelWidthRatio(0.5f);
    CategoryPlot plot = new CategoryPlot(data, names, scale, bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    panels.add(Charts.titled(title, plot, true));
  }

  public byte[] png() {
    int longest = rows.stream().mapToInt(String::length).max().orElse(0);
    return Charts.png(panels, 170 + 6 * longest, 110 + 32 * rows.size());
  }

  private static DecimalFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }
}
