package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.error.InvalidInputException;
import org.fugax.table.Column.Amount;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Label;
import org.fugax.table.Column.Role;
import org.fugax.table.Column.Specified;
import org.fugax.table.Headings.Meaning;
import org.fugax.text.Suggestions;

/**
 * Turns the header of a state table into columns, and refuses one under which a number could be
 * misread.
 */
final class StateHeader {

  private static final int SHORTEST_COMPARED = 6;

  private static final Pattern USUAL_LABEL =
      Pattern.compile(
          "(?i)(stream|case|state|sample|point|run|row)?[ _]?(name|id|number|no\\.?|#)?"
              + "|label|tag|index|description|comments?|notes?|remarks?|date|time|timestamp");

  private final PropertyPackage fluid;
  private final Headings headings;

  StateHeader(PropertyPackage fluid) {
    this.fluid = fluid;
    headings = new Headings(fluid);
  }

  /** How many cells are known headings; none, unless a specification is among them. */
  int score(List<String> cells) {
    List<Meaning> known = meanings(cells);
    return known.stream().anyMatch(each -> each.role() instanceof Specified) ? known.size() : 0;
  }

  /** How many cells are known headings, of any kind. */
  int known(List<String> cells) {
    return meanings(cells).size();
  }

  private List<Meaning> meanings(List<String> cells) {
    return cells.stream().flatMap(cell -> headings.meaning(cell).stream()).toList();
  }

  /** The same as {@link #columns}, for a table whose rows must fix a state. */
  List<Column> columnsOfStates(List<String> cells, Consumer<String> warnings) {
    List<Column> columns = columns(cells, warnings);
    if (columns.stream().filter(each -> each.role() instanceof Specified).count() < 2) {
      throw new InvalidInputException(
          "the header needs at least two of the columns T, P, H, S, U, V and VF. Add one.");
    }
    return columns;
  }

  List<Column> columns(List<String> cells, Consumer<String> warnings) {
    List<Column> columns = Column.upToLastHeading(cells.stream().map(this::column).toList());
    Column.refuseRepeats(columns, role -> role != Keyword.NAMELESS);
    Set<Role> roles = columns.stream().map(Column::role).collect(Collectors.toSet());
    List<Column> labels = columns.stream().filter(each -> each.role() instanceof Label).toList();
    int compounds = fluid.components().size();
    // A pure fluid needs no amount.
    for (int i = 0; i < compounds && compounds > 1; i++) {
      if (!roles.contains(new Amount(i))) {
        throw missingCompound(fluid.components().get(i).name(), labels);
      }
    }
    labels.forEach(label -> checkLabel(label, warnings));
    return columns;
  }

  private Column column(String heading) {
    Meaning meaning =
        headings
            .meaning(heading)
            .orElse(new Meaning(heading.isEmpty() ? Keyword.NAMELESS : new Label(heading), ""));
    return new Column(heading, meaning.role(), Optional.empty()).withUnit(meaning.unit());
  }

  private static InvalidInputException missingCompound(String name, List<Column> labels) {
    List<String> strangers =
        labels.stream().map(Column::heading).filter(each -> !isUsualLabel(each)).toList();
    String fix =
        Suggestions.nearest(name, strangers)
            .map(
                near ->
                    "If the unknown column " + quote(near) + " is meant, rename it; else add one")
            .orElse("Add one");
    return new InvalidInputException(
        "the compound "
            + quote(name)
            + " has no column. "
            + fix
            + (name.contains(",") ? ", with the name in double quotes" : "")
            + ", with 0 where it is absent.");
  }

  private void checkLabel(Column column, Consumer<String> warnings) {
    String heading = column.heading();
    // NO is nitric oxide, but No is a row's number.
    if (isUsualLabel(heading) && !heading.equals("NO")) {
      return;
    }
    if (CompoundDatabase.find(Headings.bare(heading)).isPresent()) {
      throw column.error(
          "this compound is not in the package "
              + quote(fluid.name())
              + ". Add it to the package, or remove the column.");
    }
    Optional<String> meant = Headings.misspeltReserved(heading).or(() -> misspeltCompound(heading));
    if (meant.isPresent()) {
      throw column.error(
          "unknown column. Did you mean " + quote(meant.get()) + "? If not, rename it.");
    }
    warnings.accept(
        "the column "
            + quote(heading)
            + " is neither a compound of the package nor a specification."
            + " It is only copied to the results.");
  }

  /** One slip from a compound's name, unless that is short and so near too many words. */
  private Optional<String> misspeltCompound(String heading) {
    String name = Headings.bare(heading);
    return Stream.concat(
            fluid.components().stream().map(Component::name),
            CompoundDatabase.all().stream().map(Compound::name))
        .filter(known -> known.length() >= SHORTEST_COMPARED)
        .filter(known -> Math.abs(known.length() - name.length()) <= 1)
        .filter(known -> Suggestions.distance(name, known) <= 1)
        .findFirst();
  }

  private static boolean isUsualLabel(String heading) {
    return USUAL_LABEL.matcher(Headings.bare(heading)).matches();
  }
}
