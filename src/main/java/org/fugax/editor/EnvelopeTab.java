package org.fugax.editor;

import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.definition.Json;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.plot.DiagramPlot;
import org.fugax.plot.LineChart;
import org.fugax.text.Numbers;
import org.fugax.unit.UnitSystem;

/** The P-T envelope of a trial mixture. It is traced in the background, while the tab shows. */
final class EnvelopeTab {
  private record Request(String json, List<Double> amounts) {}

  private record Preview(Optional<LineChart> chart, String words) {}

  final JPanel panel;
  private final Session session;

  /** By the compound's name. They are no part of the package. */
  private final Map<String, Double> amounts = new HashMap<>();

  private final Amounts grid;
  private final Picture picture = new Picture();
  private final JTextArea words = Widgets.text("");
  private Optional<Request> latest = Optional.empty();
  private boolean busy;

  EnvelopeTab(Session session) {
    this.session = session;
    grid = new Amounts();
    grid.setWidths(11, 6);
    words.setName("Envelope");
    JPanel right = new JPanel(new BorderLayout(0, Widgets.em(0.4)));
    right.add(picture);
    right.add(Widgets.scrolled(words, 20, 4.4), BorderLayout.SOUTH);
    JPanel left =
        Widgets.column(
            Widgets.label("&Amounts, by mole", grid.table),
            Widgets.scrolled(grid.table, 16, 8),
            new JLabel("For this preview only."));
    panel = Widgets.padded(Widgets.beside(left, right));
    panel.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentShown(ComponentEvent event) {
            update();
          }
        });
    session.watch(
        () -> {
          grid.refresh(1);
          update();
        });
  }

  private double amount(int index) {
    return amounts.getOrDefault(session.compounds().name(index), 1.0);
  }

  private Request request() {
    List<Double> feed = new ArrayList<>();
    for (int i = 0; i < session.draft().compoundCount(); i++) {
      feed.add(amount(i));
    }
    return new Request(session.verdict().text(), feed);
  }

  /** One trace runs at a time, and the next starts from whatever is wanted by then. */
  private void update() {
    Request request = request();
    if (busy || !panel.isShowing() || latest.equals(Optional.of(request))) {
      return;
    }
    latest = Optional.of(request);
    if (session.verdict().problem().isPresent()) {
      show(new Preview(Optional.empty(), "The envelope shows once the package is valid."));
      return;
    }
    busy = true;
    show(new Preview(Optional.empty(), "Tracing the envelope..."));
    Thread tracer =
        new Thread(
            () -> {
              Preview preview = trace(request);
              SwingUtilities.invokeLater(
                  () -> {
                    busy = false;
                    show(preview);
                    update();
                  });
            },
            "Fugax envelope");
    tracer.setDaemon(true);
    tracer.start();
  }

  private static Preview trace(Request request) {
    try {
      double[] feed = request.amounts().stream().mapToDouble(Double::doubleValue).toArray();
      PhaseDiagram diagram = PropertyPackage.parse(request.json()).envelope(feed);
      DiagramPlot plot = DiagramPlot.envelope("", UnitSystem.SI);
      List<String> sentences = new ArrayList<>();
      diagram.criticalPoints().forEach(point -> sentences.add(state("Critical point", point)));
      diagram.cricondenbar().ifPresent(point -> sentences.add(state("Cricondenbar", point)));
      diagram.cricondentherm().ifPresent(point -> sentences.add(state("Cricondentherm", point)));
      diagram.warnings().forEach(warning -> sentences.add("\nNote: " + warning));
      return new Preview(Optional.of(plot.draw(diagram)), String.join(" ", sentences).strip());
    } catch (FugaxException e) {
      return new Preview(Optional.empty(), "No envelope: " + e.getMessage());
    } catch (RuntimeException | OutOfMemoryError fault) {
      return new Preview(Optional.empty(), "No envelope, through a fault in Fugax: " + fault);
    }
  }

  private static String state(String name, FlashResult point) {
    return String.format(
        Locale.ROOT, "%s %.1f K, %.1f bar.", name, point.temperature(), point.pressure() / 1e5);
  }

  private void show(Preview preview) {
    picture.chart = preview.chart();
    picture.repaint();
    words.setText(preview.words());
    words.setCaretPosition(0);
  }

  /** Drawn straight to the screen, so that it is sharp at any scale. */
  @SuppressWarnings("serial")
  private static final class Picture extends JComponent {
    Optional<LineChart> chart = Optional.empty();

    @Override
    protected void paintComponent(Graphics canvas) {
      chart.ifPresent(shown -> shown.draw((Graphics2D) canvas, new Rectangle(getSize())));
    }
  }

  @SuppressWarnings("serial")
  private final class Amounts extends Grid {
    Amounts() {
      super("Compound", "Amount");
    }

    @Override
    public int getRowCount() {
      return session.draft().compoundCount();
    }

    @Override
    public String getValueAt(int row, int column) {
      return column == 0 ? session.compounds().name(row) : Numbers.exact(amount(row));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == 1;
    }

    @Override
    void edit(int row, int column, String text) {
      try {
        amounts.put(
            session.compounds().name(row), Cells.number(text).map(Json::asDouble).orElse(0.0));
        session.setRefusal(Optional.empty());
      } catch (InvalidInputException e) {
        session.setRefusal(Optional.of(e.getMessage()));
      }
    }
  }
}
