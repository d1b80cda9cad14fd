package org.fugax.editor;

import java.awt.Dimension;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ItemEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey;
import org.fugax.error.InvalidInputException;
import org.fugax.interaction.KijSource;

/** The symmetric matrix of kij or lij. */
final class InteractionsTab {
  final JPanel panel;
  private final Session session;
  private final JComboBox<String> parameter = new JComboBox<>(new String[] {"kij", "lij"});
  private final JList<String> rowNames = new JList<>();
  private final JComboBox<String> source =
      new JComboBox<>(Arrays.stream(KijSource.values()).map(KijSource::id).toArray(String[]::new));
  private final JLabel about = Widgets.plain(new JLabel());
  private final Values values;
  private PairView view;
  private boolean showing;
  private List<String> names = List.of();

  InteractionsTab(Session session) {
    this.session = session;
    view = new PairView(session.draft(), session.verdict());
    values = new Values();
    JTable table = values.table;
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setShowGrid(true);
    table.setIntercellSpacing(new Dimension(1, 1));
    Widgets.bind(table, JComponent.WHEN_FOCUSED, "ctrl V", this::paste);
    Widgets.bind(table, JComponent.WHEN_FOCUSED, "DELETE", this::clear);
    rowNames.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
    rowNames.setFixedCellHeight(table.getRowHeight());
    rowNames.setFixedCellWidth(Widgets.em(11));
    rowNames.setFocusable(false);
    JScrollPane pane = Widgets.scrolled(table, 30, 8);
    pane.setRowHeaderView(rowNames);
    parameter.addActionListener(event -> values.refresh(0));
    source.addItemListener(
        event -> {
          if (!showing && event.getStateChange() == ItemEvent.SELECTED) {
            session.edit(
                draft ->
                    draft.with(PackageKey.DEFAULT_KIJ, Cells.text(event.getItem().toString())));
          }
        });
    table.getSelectionModel().addListSelectionListener(event -> describe());
    table.getColumnModel().getSelectionModel().addListSelectionListener(event -> describe());
    panel =
        Widgets.padded(
            Widgets.column(
                Widgets.row(
                    Widgets.label("&Values", table),
                    Widgets.label("o&f", parameter),
                    parameter,
                    Widgets.button("P&aste", this::paste),
                    Widgets.button(
                        "Copy mat&rix", () -> Widgets.copy(Matrix.copy(session.draft(), key()))),
                    Widgets.label("Default &kij", source),
                    source),
                pane,
                about));
    session.watch(this::show);
  }

  private PackageKey key() {
    return parameter.getSelectedIndex() == 0 ? PackageKey.KIJ : PackageKey.LIJ;
  }

  private void show() {
    PackageDocument draft = session.draft();
    names = IntStream.range(0, draft.compoundCount()).mapToObj(session.compounds()::name).toList();
    view = new PairView(draft, session.verdict());
    showing = true;
    source.setSelectedItem(view.source());
    showing = false;
    if (values.setHeadings(names)) {
      rowNames.setListData(names.toArray(String[]::new));
      values.setWidths(
          names.stream()
              .mapToDouble(name -> Math.min(14, Math.max(5.5, 0.62 * name.length() + 1)))
              .toArray());
    }
    values.refresh(0);
    describe();
  }

  private void describe() {
    about.setText(
        view.about(key(), values.table.getSelectedRow(), values.table.getSelectedColumn()));
  }

  private void paste() {
    values.finishEditing();
    int row = Math.max(0, values.table.getSelectedRow());
    int column = Math.max(0, values.table.getSelectedColumn());
    session.edit(draft -> Matrix.paste(draft, key(), clipboard(), row, column));
  }

  private static String clipboard() {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
      throw new InvalidInputException("The clipboard holds no text. Copy the cells again.", e);
    }
  }

  /** In one step, however many cells are selected. */
  private void clear() {
    List<Pair> selected = new ArrayList<>();
    for (int row : values.table.getSelectedRows()) {
      for (int column : values.table.getSelectedColumns()) {
        selected.add(new Pair(row, column));
      }
    }
    session.edit(draft -> draft.withoutPairs(key(), selected));
  }

  @SuppressWarnings("serial")
  private final class Values extends Grid {
    @Override
    public int getRowCount() {
      return names.size();
    }

    @Override
    public String getValueAt(int row, int column) {
      return view.cell(key(), row, column);
    }

    @Override
    boolean isBold(int row, int column) {
      return session.draft().get(new Pair(row, column), key()).isPresent();
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return row != column;
    }

    @Override
    void edit(int row, int column, String text) {
      session.edit(
          draft -> draft.withPair(new Pair(row, column).rising(), key(), Cells.number(text)));
    }
  }
}
