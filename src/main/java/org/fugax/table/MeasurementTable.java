package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.error.InvalidInputException;
import org.fugax.fit.FluidData;
import org.fugax.fit.Measurement;
import org.fugax.fit.Observable;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Label;
import org.fugax.table.DataRows.Row;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.Numbers;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;

/** Reads a user's saturation data for a fit: a temperature a row, and any of the properties. */
public final class MeasurementTable {
  private static final int MOST_ROWS = 10_000;
  private static final double LOWEST_TR = 0.1;
  private static final String WANTED =
      " A data table starts with a header such as T,Psat,Hvap,CpL,vL: T and at least one of the"
          + " others (or rhoL), parted by commas, semicolons or tabs.";

  private final List<Compound> compounds;
  private final Map<Compound, List<Measurement>> points = new LinkedHashMap<>();
  private final DataRows rows;
  private final List<Column> columns;

  private MeasurementTable(List<Compound> compounds, DataRows rows, List<Column> columns) {
    this.compounds = compounds;
    this.rows = rows;
    this.columns = columns;
  }

  /** The data of each compound that has any. The caller closes the input. */
  public static Map<Compound, FluidData> read(
      InputStream input, String origin, List<Compound> compounds, Consumer<String> warnings) {
    try (TableFile file =
        TableFile.open(input, origin, MeasurementTable::score, WANTED, warnings)) {
      return read(file, compounds, warnings);
    }
  }

  private static Map<Compound, FluidData> read(
      TableFile file, List<Compound> compounds, Consumer<String> warnings) {
    CsvRecords records = file.records();
    Found found = file.header();
    String origin = records.origin();
    List<Column> named =
        records.onLine(found.line(), () -> columns(found.cells(), compounds.size()));
    DataRows rows = new DataRows(records, found, named);
    rows.warnOfUnknownColumns(warnings);
    MeasurementTable table = new MeasurementTable(compounds, rows, rows.withRowOfUnits());
    rows.forEach(MOST_ROWS, table::add);
    if (table.points.isEmpty()) {
      throw new InvalidInputException(origin + " has a header but no values. Add rows of data.");
    }
    Map<Compound, FluidData> data = new LinkedHashMap<>();
    table.points.forEach((compound, list) -> data.put(compound, new FluidData(list)));
    return data;
  }

  private static int score(List<String> cells) {

    List<Measured> known =
        cells.stream().flatMap(cell -> Measured.inHeading(cell).stream()).toList();
    return known.contains(Measured.TEMPERATURE) ? known.size() : 0;
  }

  private static List<Column> columns(List<String> headings, int compounds) {
    List<Column> columns =
        Column.upToLastHeading(headings.stream().map(MeasurementTable::column).toList());
    Column.refuseRepeats(columns);
    if (compounds > 1 && columns.stream().noneMatch(each -> each.role() == Keyword.COMPOUND)) {
      throw new InvalidInputException(
          "there are "
              + compounds
              + " compounds. Add a column \"compound\" that names each row's.");
    }
    return columns;
  }

  private static Column column(String heading) {
    Optional<Measured> measured = Measured.inHeading(heading);
    if (measured.isPresent()) {
      return new Column(heading, measured.get(), Optional.empty())
          .withUnit(measured.get().unitIn(heading));
    }
    Column.Role role = heading.isEmpty() ? Keyword.NAMELESS : new Label(heading);
    boolean names = heading.matches("(?i)compound|component|fluid|substance");
    return new Column(heading, names ? Keyword.COMPOUND : role, Optional.empty());
  }

  private void add(Row row) {
    row.checkShape(columns.size(), 0);
    Compound compound = compounds.get(0);
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() == Keyword.COMPOUND) {
        compound = named(row.cell(i));
      }
    }
    Map<Measured, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() instanceof Measured measured && !Column.isGap(row.cell(i))) {
        values.put(measured, value(columns.get(i), measured, row.cell(i), compound));
      }
    }
    Double temperature = values.remove(Measured.TEMPERATURE);
    for (Map.Entry<Measured, Double> entry : values.entrySet()) {
      if (temperature == null) {
        throw new InvalidInputException("the row has no temperature. Add it, or remove the row.");
      }
      Measurement point = entry.getKey().at(temperature, entry.getValue());
      check(point, compound);
      points.computeIfAbsent(compound, unused -> new ArrayList<>()).add(point);
    }
  }

  private Compound named(String name) {
    int place =
        CompoundDatabase.placeOf(name, compounds)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the compound "
                            + quote(name)
                            + " is not among those to fit. Add it, or remove the row."));
    return compounds.get(place);
  }

  private double value(Column column, Measured measured, String cell, Compound compound) {
    try {
      Dimension dimension = measured.dimension();
      Quantity quantity =
          Quantity.parse(cell, dimension, column.unit().orElse(dimension.si()), rows);
      if (!(quantity.si() > 0)) {
        throw new InvalidInputException(
            quote(cell) + " is not positive in SI. Check it and its unit.");
      }
      if (!quantity.unit().byMass()) {
        return quantity.si();
      }
      double molarMass =
          compound
              .get(Constant.MOLAR_MASS)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "a unit by mass needs the compound's \"molarMass\". Add it."));
      return measured == Measured.DENSITY ? quantity.si() / molarMass : quantity.si() * molarMass;
    } catch (InvalidInputException e) {
      throw column.error(e.getMessage());
    }
  }

  /** A value in a customary unit under a bare heading usually breaks one of these bounds. */
  private static void check(Measurement point, Compound compound) {
    String hint = " Bare numbers are in SI; name another unit in the heading, as in T [C].";
    if (!point.existsWith(compound.tc()) || point.temperature() < LOWEST_TR * compound.tc()) {
      throw new InvalidInputException(
          "%s has no %s at %s K, as its Tc is %s K. Remove the value, or check the unit.%s"
              .formatted(
                  compound.name(),
                  point.observable().symbol(),
                  Numbers.brief(point.temperature()),
                  Numbers.brief(compound.tc()),
                  hint));
    }
    if (point.observable() == Observable.VAPOR_PRESSURE && point.value() > 1.1 * compound.pc()) {
      throw new InvalidInputException(
          "Psat = %s Pa is above the Pc of %s, %s Pa. Check the unit."
              .formatted(
                  Numbers.brief(point.value()), compound.name(), Numbers.brief(compound.pc())));
    }
  }
}
