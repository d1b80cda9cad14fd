package org.fugax.cli;

import static org.fugax.text.UserText.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.table.FeedTable;
import org.fugax.table.StateBuilder;
import org.fugax.text.Suggestions;

/**
 * The mixture that a command line names: COMPOUND=AMOUNT after an optional package file, or a
 * package file and a table.
 */
final class Feed {
  private record Part(String name, String amount) {}

  private final PropertyPackage fluid;
  private final double[] moles;

  private Feed(PropertyPackage fluid, double[] moles) {
    this.fluid = fluid;
    this.moles = moles;
  }

  /** The warnings are those of a table, not those of the package. */
  static Feed read(List<String> arguments, Optional<String> model, Consumer<String> warnings) {
    boolean fromFile = PackageArgument.isFile(arguments.get(0));
    if (fromFile && model.isPresent()) {
      throw PackageArgument.modelBesideFile();
    }
    if (arguments.stream().anyMatch(Feed::isTable)) {
      if (!fromFile || arguments.size() != 2 || isTable(arguments.get(0))) {
        throw new InvalidInputException(
            "a table of amounts follows its package file, and no other amounts go with it, as in:"
                + " oil.json oil-feed.csv");
      }
      PropertyPackage fluid = PropertyPackage.load(Arguments.path(arguments.get(0)));
      return new Feed(fluid, molesIn(arguments.get(1), fluid, warnings));
    }
    List<Part> parts = parts(arguments.subList(fromFile ? 1 : 0, arguments.size()));
    PropertyPackage fluid =
        fromFile
            ? PropertyPackage.load(Arguments.path(arguments.get(0)))
            : PropertyPackage.of(
                model.orElse(Models.DEFAULT_ID), parts.stream().map(Part::name).toList());
    return new Feed(fluid, molesOf(parts, fluid));
  }

  /** The arguments that name files, which no result may replace. */
  static List<String> files(List<String> arguments) {
    return arguments.stream()
        .filter(argument -> PackageArgument.isFile(argument) || isTable(argument))
        .toList();
  }

  /** The same moles in another package of these compounds. */
  Feed in(PropertyPackage other) {
    return new Feed(other, moles);
  }

  PropertyPackage fluid() {
    return fluid;
  }

  double[] moles() {
    return moles.clone();
  }

  /** A state with these amounts and nothing specified. */
  StateBuilder newState() {
    return new StateBuilder(fluid, moles);
  }

  /** Also the workbooks that are not read, whose refusal says what to do. */
  private static boolean isTable(String argument) {
    return argument.matches("(?is).*\\.(csv|tsv|txt|xlsx?|ods)");
  }

  private static double[] molesIn(String table, PropertyPackage fluid, Consumer<String> warnings) {
    return Arguments.readFile(table, input -> FeedTable.read(input, table, fluid, warnings));
  }

  /** The package's other compounds are absent. */
  private static double[] molesOf(List<Part> parts, PropertyPackage fluid) {
    StateBuilder state = new StateBuilder(fluid);
    List<String> names = fluid.components().stream().map(Component::name).toList();
    if (parts.isEmpty() && names.size() > 1) {
      throw new InvalidInputException(
          "no amounts are given. Add a table of them, or COMPOUND=AMOUNT for any of: "
              + String.join(", ", names)
              + ".");
    }
    if (parts.isEmpty()) {
      state.setAmount(0, "1");
    }
    Set<Integer> seen = new HashSet<>();
    for (Part part : parts) {
      int index =
          fluid.indexOf(part.name()).orElseThrow(() -> notInPackage(part.name(), fluid, names));
      if (!seen.add(index)) {
        throw new InvalidInputException(quote(names.get(index)) + " has two amounts. Remove one.");
      }
      Arguments.read(
          "the amount of " + quote(part.name()), () -> state.setAmount(index, part.amount()));
    }
    return state.amounts();
  }

  private static List<Part> parts(List<String> arguments) {
    return arguments.stream().map(argument -> part(argument, arguments.size() == 1)).toList();
  }

  private static Part part(String argument, boolean alone) {
    int equals = argument.lastIndexOf('=');
    if (argument.matches(".+=[\\d.]+[ ,;].+=.*")) {
      throw new InvalidInputException(
          quote(argument) + " holds several compounds. Part them with spaces, outside any quotes.");
    }
    if (equals < 0 && !alone) {
      throw new InvalidInputException(
          quote(argument)
              + " has no amount. Write COMPOUND=AMOUNT, after any package file, and put whatever has"
              + " a space in quotes: \"carbon dioxide=0.1\" -P \"50 bar\".");
    }
    return equals < 0
        ? new Part(argument, "1")
        : new Part(argument.substring(0, equals).strip(), argument.substring(equals + 1));
  }

  private static InvalidInputException notInPackage(
      String name, PropertyPackage fluid, List<String> names) {
    return new InvalidInputException(
        quote(name)
            + " is not in the package "
            + quote(fluid.name())
            + ". Did you mean "
            + quote(Suggestions.nearest(name, names).orElseThrow())
            + "? Otherwise add it to the package.");
  }
}
