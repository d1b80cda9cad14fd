package org.fugax.editor;

import static javax.swing.JComponent.WHEN_FOCUSED;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageDocument;
import org.fugax.editor.CompoundSheet.Row;

/** From left to right: the database, the package's compounds, and the selected one's values. */
final class CompoundsTab {
  final JPanel panel;
  final JTextField search = new JTextField();
  private final Session session;
  private final JList<String> hits = list();
  private final JList<String> members = list();
  private final Sheet sheet;
  private final JLabel hint = Widgets.plain(new JLabel(" "));
  private final JButton reset = Widgets.button("Rese&t", this::reset);
  private List<Compound> found = List.of();
  private List<Row> rows = List.of();

  /** The compound that the rows show, which an edit that ends late must still reach. */
  private int shown = -1;

  private boolean showing;

  CompoundsTab(Session session) {
    this.session = session;
    sheet = new Sheet();
    panel =
        Widgets.padded(
            Widgets.beside(databaseColumn(), Widgets.beside(packageColumn(), valueColumn())));
    find();
    session.watch(this::showMembers);
  }

  private static JList<String> list() {
    JList<String> list = new JList<>();
    list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setTransferHandler(null);
    return list;
  }

  private JPanel databaseColumn() {
    search.addActionListener(event -> add());
    search.getDocument().addDocumentListener(new Typing());
    Widgets.bind(search, WHEN_FOCUSED, "DOWN", () -> select(hits, hits.getSelectedIndex() + 1));
    Widgets.bind(search, WHEN_FOCUSED, "UP", () -> select(hits, hits.getSelectedIndex() - 1));
    Widgets.bind(hits, WHEN_FOCUSED, "ENTER", this::add);
    hits.getAccessibleContext().setAccessibleName("Compounds found");
    hits.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              add();
            }
          }
        });
    JPanel top = new JPanel(new BorderLayout(0, Widgets.em(0.4)));
    top.add(Widgets.label("&Find by name, formula or CAS", search), BorderLayout.NORTH);
    top.add(search);
    return Widgets.column(
        top,
        Widgets.scrolled(hits, 16, 8),
        buttons(Widgets.button("&Add", this::add), Widgets.button("Add o&wn", this::addOwn)));
  }

  private JPanel packageColumn() {
    members.addListSelectionListener(
        event -> {
          if (!showing) {
            sheet.finishEditing();
            showValues();
          }
        });
    Widgets.bind(members, WHEN_FOCUSED, "DELETE", this::remove);
    return Widgets.column(
        Widgets.label("In the packa&ge", members),
        Widgets.scrolled(members, 13, 8),
        buttons(
            Widgets.button("&Up", () -> move(-1)),
            Widgets.button("&Down", () -> move(1)),
            Widgets.button("&Remove", this::remove),
            reset));
  }

  private JPanel valueColumn() {
    sheet.setWidths(8, 21, 5.5, 8);
    sheet.table.getSelectionModel().addListSelectionListener(event -> showHint());
    reset.setToolTipText("Drop your values, and take this compound from today's database");
    return Widgets.column(
        Widgets.label("&Values", sheet.table), Widgets.scrolled(sheet.table, 30, 8), hint);
  }

  private static JPanel buttons(JComponent... buttons) {
    JPanel grid = new JPanel(new GridLayout(0, 2, Widgets.em(0.4), Widgets.em(0.4)));
    Arrays.stream(buttons).forEach(grid::add);
    return grid;
  }

  private static void select(JList<String> list, int index) {
    int nearest = Math.min(Math.max(index, 0), list.getModel().getSize() - 1);
    list.setSelectedIndex(nearest);
    list.ensureIndexIsVisible(nearest);
  }

  private void find() {
    found = CompoundSearch.find(search.getText());
    hits.setListData(
        found.stream()
            .map(each -> each.name() + each.formula().map(text -> "  (" + text + ")").orElse(""))
            .toArray(String[]::new));
    select(hits, 0);
  }

  private void add() {
    int hit = hits.getSelectedIndex();
    // With no hit, the database's refusal suggests the nearest names.
    if (session.edit(
        draft ->
            new Compounds(draft)
                .add(hit >= 0 ? found.get(hit) : CompoundDatabase.require(search.getText())))) {
      select(members, session.draft().compoundCount() - 1);
    }
    search.selectAll();
  }

  private void addOwn() {
    sheet.finishEditing();
    session.edit(draft -> new Compounds(draft).addOwn());
    select(members, session.draft().compoundCount() - 1);
    sheet.table.select(0, Sheet.VALUE);
    sheet.table.requestFocusInWindow();
  }

  private void move(int step) {
    sheet.finishEditing();
    int from = shown;
    if (from >= 0 && from + step >= 0 && from + step < session.draft().compoundCount()) {
      session.edit(draft -> draft.swapCompounds(from, from + step));
      select(members, from + step);
    }
  }

  private void remove() {
    sheet.finishEditing();
    if (shown >= 0) {
      session.edit(draft -> draft.minusCompound(shown));
    }
  }

  private void reset() {
    sheet.finishEditing();
    // That also drops what a flowsheet had saved of an earlier database.
    session.edit(draft -> draft.withNameAlone(shown));
  }

  private void showMembers() {
    PackageDocument draft = session.draft();
    int selected = members.getSelectedIndex();
    showing = true;
    members.setListData(
        IntStream.range(0, draft.compoundCount())
            .mapToObj(session.compounds()::name)
            .toArray(String[]::new));
    select(members, selected);
    showing = false;
    showValues();
  }

  private void showValues() {
    PackageDocument draft = session.draft();
    shown = members.getSelectedIndex();
    rows = shown < 0 ? List.of() : CompoundSheet.rows(draft, shown);
    reset.setEnabled(
        shown >= 0 && session.compounds().known(shown).isPresent() && draft.hasKeys(shown));
    sheet.refresh(Sheet.VALUE);
  }

  private void showHint() {
    int row = sheet.table.getSelectedRow();
    hint.setText(row < 0 || row >= rows.size() ? " " : CompoundSheet.hint(rows.get(row)));
  }

  private final class Typing implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      find();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      find();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
      find();
    }
  }

  @SuppressWarnings("serial")
  private final class Sheet extends Grid {
    static final int VALUE = 1;

    Sheet() {
      super("Property", "Value", "Unit", "Source");
    }

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public String getValueAt(int row, int column) {
      Row cells = rows.get(row);
      return List.of(cells.label(), cells.value(), cells.unit(), cells.source()).get(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column == VALUE && rows.get(row).key().isPresent();
    }

    @Override
    boolean isBold(int row, int column) {
      return rows.get(row).source().equals(CompoundSheet.OWN);
    }

    @Override
    void edit(int row, int column, String text) {
      session.edit(
          draft -> CompoundSheet.set(draft, shown, rows.get(row).key().orElseThrow(), text));
    }
  }
}
