package org.fugax.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fugax.text.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPointerAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;

/** Panels of filled contours over one square grid, with labelled points. */
public final class ContourChart {
  /** From low to high: the viridis scale, reversed so that marks stand out on the low ground. */
  private static final int[] COLORS = {
    0xfde725, 0xb5de2b, 0x6ece58, 0x35b779, 0x1f9e89, 0x26828e, 0x31688e, 0x3e4989, 0x482878
  };

  private static final int BLOCKS_PER_CELL = 8;

  /** The nodes: the first one's place, their spacing and their counts. */
  public record Grid(
      String xName, String yName, double x, double y, double step, int columns, int rows) {}

  /** A point whose label lies at this angle, in degrees clockwise from the right. */
  public record Mark(String label, double x, double y, double angle) {}

  private final Grid grid;
  private final List<JFreeChart> panels = new ArrayList<>();

  public ContourChart(Grid grid) {
    this.grid = grid;
  }

  /** Takes the values row after row, NaN where there are none, and up to eight rising levels. */
  public void addPanel(String title, double[] values, double[] levels, List<Mark> marks) {
    LookupPaintScale scale = new LookupPaintScale(0, Double.MAX_VALUE, Color.WHITE);
    LegendItemCollection legend = new LegendItemCollection();
    for (int k = 0; k <= levels.length; k++) {
      scale.add(k == 0 ? 0 : levels[k - 1], new Color(COLORS[k]));
      String band = k < levels.length ? "< " + Numbers.brief(levels[k]) : "more";
      legend.add(new LegendItem(band, new Color(COLORS[k])));
    }
    XYBlockRenderer blocks = new XYBlockRenderer();
    // Blocks overlap, or rounding to pixels would leave seams.
    blocks.setBlockWidth(1.5 * grid.step() / BLOCKS_PER_CELL);
    blocks.setBlockHeight(1.5 * grid.step() / BLOCKS_PER_CELL);
    blocks.setPaintScale(scale);
    XYPlot plot =
        new XYPlot(
            interpolated(values),
            axis(grid.xName(), grid.x(), grid.columns()),
            axis(grid.yName(), grid.y(), grid.rows()),
            blocks);
    plot.setFixedLegendItems(legend);
    addMarks(plot, marks);
    panels.add(Charts.titled(title, plot, true));
  }

  public byte[] png() {
    return Charts.png(panels, 600, 620);
  }

  private NumberAxis axis(String name, double start, int nodes) {
    NumberAxis axis = new NumberAxis(name);
    axis.setRange(start, start + grid.step() * (nodes - 1));
    axis.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
    return axis;
  }

  private DefaultXYZDataset interpolated(double[] values) {
    int across = (grid.columns() - 1) * BLOCKS_PER_CELL;
    int up = (grid.rows() - 1) * BLOCKS_PER_CELL;
    double[][] blocks = new double[3][across * up];
    for (int k = 0; k < across * up; k++) {
      int line = k / across;
      double x = (k % across + 0.5) / BLOCKS_PER_CELL;
      double y = (line + 0.5) / BLOCKS_PER_CELL;
      int corner = ((int) y) * grid.columns() + (int) x;
      double lower = between(values[corner], values[corner + 1], x % 1);
      double upper =
          between(values[corner + grid.columns()], values[corner + grid.columns() + 1], x % 1);
      double value = between(lower, upper, y % 1);
      blocks[0][k] = grid.x() + x * grid.step();
      blocks[1][k] = grid.y() + y * grid.step();
      blocks[2][k] = Double.isNaN(value) ? -1 : value;
    }
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries("values", blocks);
    return data;
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  private static void addMarks(XYPlot plot, List<Mark> marks) {
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries(
        "marks",
        new double[][] {
          marks.stream().mapToDouble(Mark::x).toArray(),
          marks.stream().mapToDouble(Mark::y).toArray()
        });
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    dots.setSeriesPaint(0, new Color(0xd7191c));
    plot.setDataset(1, points);
    plot.setRenderer(1, dots);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    for (Mark mark : marks) {
      XYPointerAnnotation label =
          new XYPointerAnnotation(
              " " + mark.label() + " ", mark.x(), mark.y(), Math.toRadians(mark.angle()));
      label.setFont(Charts.LABEL);
      label.setBackgroundPaint(Color.WHITE);
      label.setTipRadius(4);
      label.setBaseRadius(45);
      label.setArrowWidth(0);
      label.setArrowStroke(new BasicStroke(1));
      label.setTextAnchor(
          Math.cos(Math.toRadians(mark.angle())) > 0
              ? TextAnchor.CENTER_LEFT
              : TextAnchor.CENTER_RIGHT);
      plot.addAnnotation(label);
    }
  }
}
