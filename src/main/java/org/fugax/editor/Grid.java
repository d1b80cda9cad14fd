package org.fugax.editor;

import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** A table of text. A subclass gives the cells, and hears only of edits that change one. */
@SuppressWarnings("serial")
abstract class Grid extends AbstractTableModel {
  final Spreadsheet table;
  private List<String> headings;

  Grid(String... headings) {
    this.headings = List.of(headings);
    table = new Spreadsheet(this, new Renderer());
  }

  abstract void edit(int row, int column, String text);

  boolean isBold(int row, int column) {
    return false;
  }

  boolean isShaded(int row, int column) {
    return !isCellEditable(row, column);
  }

  final void finishEditing() {
    finishEditingIn(table);
  }

  /** Enters what is being typed into any table within. */
  static void finishEditingIn(Component part) {
    if (part instanceof JTable within && within.isEditing()) {
      within.getCellEditor().stopCellEditing();
    } else if (part instanceof Container container) {
      List.of(container.getComponents()).forEach(Grid::finishEditingIn);
    }
  }

  /** Widths in units of the font's size. */
  final void setWidths(double... widths) {
    for (int column = 0; column < widths.length; column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(Widgets.em(widths[column]));
    }
  }

  /** False if they were these already. */
  final boolean setHeadings(List<String> names) {
    boolean changed = !names.equals(headings);
    if (changed) {
      headings = names;
      fireTableStructureChanged();
    }
    return changed;
  }

  /** Shows the cells afresh, and keeps the selected one. */
  final void refresh(int firstColumn) {
    int row = table.getSelectedRow();
    int column = table.getSelectedColumn();
    fireTableDataChanged();
    table.select(row, column < 0 ? firstColumn : column);
  }

  @Override
  public final int getColumnCount() {
    return headings.size();
  }

  @Override
  public final String getColumnName(int column) {
    return headings.get(column);
  }

  @Override
  public final void setValueAt(Object text, int row, int column) {
    // Passing through a cell must not turn an inherited value into an override.
    if (!Objects.equals(text, getValueAt(row, column))) {
      edit(row, column, text.toString());
    }
  }

  private final class Renderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      setBackground(isShaded(row, column) ? UIManager.getColor("Panel.background") : null);
      super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
      setFont(owner.getFont().deriveFont(isBold(row, column) ? Font.BOLD : Font.PLAIN));
      // For a cell too narrow for its text. The space keeps Swing from reading it as HTML.
      boolean cut = getPreferredSize().width > owner.getColumnModel().getColumn(column).getWidth();
      setToolTipText(cut ? " " + value : null);
      return this;
    }
  }
}
