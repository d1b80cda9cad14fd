package org.fugax.editor;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.EventObject;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/** A table of plain text in which typing replaces a cell, Delete clears it, and Tab leaves. */
@SuppressWarnings("serial")
final class Spreadsheet extends JTable {
  Spreadsheet(TableModel model, DefaultTableCellRenderer renderer) {
    super(model);
    setDefaultRenderer(Object.class, Widgets.plain(renderer));
    if (getTableHeader().getDefaultRenderer() instanceof JComponent heading) {
      Widgets.plain(heading);
    }
    getTableHeader().setReorderingAllowed(false);
    setDefaultEditor(Object.class, new Overtyper());
    setRowHeight(Widgets.em(1.7));
    setCellSelectionEnabled(true);
    setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
    setFillsViewportHeight(true);
    setSurrendersFocusOnKeystroke(true);
    putClientProperty("terminateEditOnFocusLost", true);
    Widgets.letTabLeave(this);
    setTransferHandler(null); // It would copy names as formulas and as HTML.
    Widgets.bind(this, WHEN_FOCUSED, "ctrl C", () -> Widgets.copy(selectedCells()));
    Widgets.bind(this, WHEN_FOCUSED, "DELETE", this::clearSelectedCells);
  }

  /** Swing would also begin on Escape and on every shortcut. Ctrl with Alt is AltGr, and types. */
  @Override
  public boolean editCellAt(int row, int column, @Nullable EventObject cause) {
    boolean command =
        cause instanceof KeyEvent key
            && (key.isControlDown() != key.isAltDown()
                || key.isActionKey()
                || key.getKeyCode() == KeyEvent.VK_ESCAPE);
    return !command && super.editCellAt(row, column, cause);
  }

  /** Selects a cell, or the nearest that there is. */
  void select(int row, int column) {
    if (getRowCount() > 0) {
      changeSelection(
          Math.max(0, Math.min(row, getRowCount() - 1)),
          Math.max(0, Math.min(column, getColumnCount() - 1)),
          false,
          false);
    }
  }

  private void clearSelectedCells() {
    int[] columns = getSelectedColumns();
    for (int row : getSelectedRows()) {
      for (int column : columns) {
        if (row < getRowCount() && isCellEditable(row, column)) {
          setValueAt("", row, column);
        }
      }
    }
  }

  private String selectedCells() {
    return Arrays.stream(getSelectedRows())
        .mapToObj(
            row ->
                Arrays.stream(getSelectedColumns())
                    .mapToObj(column -> Cells.forSpreadsheet(getValueAt(row, column).toString()))
                    .collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }

  private static final class Overtyper extends DefaultCellEditor {
    Overtyper() {
      super(new JTextField());
      editorComponent.setBorder(BorderFactory.createEmptyBorder(0, 3, 0, 3));
      // FlatLaf would select the first character typed, and the second would replace it.
      editorComponent.putClientProperty("JTextField.selectAllOnFocusPolicy", "never");
      // Left to the table, Enter also moves down.
      editorComponent.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
    }

    @Override
    public Component getTableCellEditorComponent(
        JTable table, Object value, boolean selected, int row, int column) {
      Component field = super.getTableCellEditorComponent(table, value, selected, row, column);
      ((JTextField) field).selectAll();
      return field;
    }
  }
}
