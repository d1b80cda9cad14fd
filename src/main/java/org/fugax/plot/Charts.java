package org.fugax.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Document;

/** The look that all charts share, and their rendering. */
final class Charts {
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  static {
    // Or an upright axis label becomes outlines in an SVG, which nobody can search or edit.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    TextUtils.setDrawStringsWithFontAttributes(false);
  }

  private Charts() {}

  static JFreeChart titled(String title, Plot plot, boolean legend) {
    plot.setBackgroundPaint(Color.WHITE);
    JFreeChart chart = new JFreeChart(title, LABEL.deriveFont(Font.BOLD, 15f), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  /** One chart of this size in pixels. */
  static byte[] svg(JFreeChart chart, int width, int height) {
    try {
      Document page = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D canvas = new SVGGraphics2D(page);
      canvas.setSVGCanvasSize(new Dimension(width, height));
      chart.draw(canvas, new Rectangle(width, height));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      canvas.stream(new OutputStreamWriter(bytes, UTF_8), true);
      return bytes.toByteArray();
    } catch (ParserConfigurationException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The charts in rows of up to five, each of this size in pixels. */
  static byte[] png(List<JFreeChart> charts, int width, int height) {
    int rows = (charts.size() + 4) / 5;
    int columns = (charts.size() + rows - 1) / rows;
    BufferedImage image =
        new BufferedImage(width * columns, height * rows, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int k = 0; k < charts.size(); k++) {
      int row = k / columns;
      charts.get(k).draw(canvas, new Rectangle((k % columns) * width, row * height, width, height));
    }
    canvas.dispose();
    try {
      return ChartUtils.encodeAsPNG(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
