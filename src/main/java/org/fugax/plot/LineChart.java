package org.fugax.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fugax.text.UserText;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Curves and marked points in a plane. Those that share a name share an entry in the legend. */
public final class LineChart {
  /** The outline of a marked point. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE;

    private Shape shape() {
      return switch (this) {
        case CIRCLE -> new Ellipse2D.Double(-4.5, -4.5, 9, 9);
        case SQUARE -> new Rectangle2D.Double(-4, -4, 8, 8);
        case DIAMOND -> ShapeUtils.createDiamond(5.5f);
        case TRIANGLE -> ShapeUtils.createUpTriangle(5);
      };
    }
  }

  private static final int WIDTH = 800;
  private static final int HEIGHT = 560;
  private static final int MOST_TICKS = 12;
  private static final int LONGEST_TEXT = 140;

  private final DefaultXYDataset data = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final Set<String> named = new HashSet<>();
  private final XYPlot plot;
  private final JFreeChart chart;

  public LineChart(String title, String across, String up) {
    plot = new XYPlot(data, axis(across), axis(up), renderer);
    plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
    renderer.setLegendItemLabelGenerator((set, k) -> ((Key) set.getSeriesKey(k)).name());
    chart = Charts.titled(plain(title), plot, true);
    chart.getLegend().setItemFont(Charts.LABEL);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    chart.setPadding(new RectangleInsets(6, 6, 4, 10));
  }

  /** A dataset wants every key to differ. */
  private record Key(int index, String name) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Integer.compare(index, other.index);
    }
  }

  /** The color is 0xRRGGBB and the width in pixels; xy holds all the x and then all the y. */
  public void addLine(String name, int color, float width, boolean dashed, double[][] xy) {
    int series = add(name, color, xy);
    float[] dashes = dashed ? new float[] {5, 4} : null;
    renderer.setSeriesStroke(
        series, new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    renderer.setSeriesShapesVisible(series, false);
  }

  public void addMarks(String name, Marker marker, double[][] xy) {
    if (xy[0].length > 0) {
      int series = add(name, 0, xy);
      renderer.setSeriesLinesVisible(series, false);
      renderer.setSeriesShape(series, marker.shape());
      renderer.setSeriesShapesFilled(series, marker == Marker.CIRCLE);
    }
  }

  private int add(String name, int color, double[][] xy) {
    int series = data.getSeriesCount();
    data.addSeries(new Key(series, plain(name)), xy);
    renderer.setSeriesPaint(series, new Color(color));
    renderer.setSeriesVisibleInLegend(series, named.add(name));
    return series;
  }

  /** A line of red text under the title. */
  public void addWarning(String text) {
    TextTitle note = new TextTitle(plain(text), Charts.LABEL);
    note.setPaint(new Color(0xb2182b));
    chart.addSubtitle(note);
  }

  public void setRanges(double left, double right, double bottom, double top) {
    span((NumberAxis) plot.getDomainAxis(), left, right);
    span((NumberAxis) plot.getRangeAxis(), bottom, top);
  }

  /** JFreeChart's own choice leaves as few as three ticks on one axis, and 25 on the other. */
  private static void span(NumberAxis axis, double from, double to) {
    axis.setRange(from, to);
    axis.setTickUnit(
        (NumberTickUnit) new NumberTickUnitSource().getCeilingTickUnit((to - from) / MOST_TICKS));
  }

  /** Paints it on a screen, at whatever scale the canvas has. */
  public void draw(Graphics2D canvas, Rectangle area) {
    chart.draw(canvas, area);
  }

  public byte[] png() {
    return Charts.png(List.of(chart), WIDTH, HEIGHT);
  }

  public byte[] svg() {
    return Charts.svg(chart, WIDTH, HEIGHT);
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(plain(label));
    axis.setLabelFont(Charts.LABEL);
    axis.setTickLabelFont(Charts.LABEL.deriveFont(12f));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** Short, and without the characters that XML forbids. */
  private static String plain(String text) {
    String shown = UserText.printable(text).replaceAll("[\\p{Cs}\\ufffe\\uffff]", "?");
    return shown.codePointCount(0, shown.length()) <= LONGEST_TEXT
        ? shown
        : shown.substring(0, shown.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
  }
}
