package org.fugax.cli;

import static org.fugax.text.UserText.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.eos.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.table.StateBuilder;
import org.fugax.text.Suggestions;

/** The mixture that a command line names: an optional package file, then COMPOUND=AMOUNT. */
final class Feed {
  private record Part(String name, String amount) {}

  private final PropertyPackage fluid;
  private final List<Part> parts;

  Feed(List<String> arguments, Optional<String> model) {
    boolean fromFile = isPackageFile(arguments.get(0));
    parts = parts(arguments.subList(fromFile ? 1 : 0, arguments.size()));
    if (fromFile && model.isPresent()) {
      throw new InvalidInputException(
          "--model does not go with a package file, whose parameters belong to its own model."
              + " Change \"model\" in the file.");
    }
    fluid =
        fromFile
            ? PropertyPackage.load(Arguments.path(arguments.get(0)))
            : PropertyPackage.of(
                model.orElse(Models.DEFAULT_ID), parts.stream().map(Part::name).toList());
  }

  private Feed(PropertyPackage fluid, List<Part> parts) {
    this.fluid = fluid;
    this.parts = parts;
  }

  /** The same amounts in another package of these compounds. */
  Feed in(PropertyPackage other) {
    return new Feed(other, parts);
  }

  PropertyPackage fluid() {
    return fluid;
  }

  /** A state with these amounts, and none of the package's other compounds. */
  StateBuilder newState() {
    StateBuilder state = new StateBuilder(fluid);
    List<String> names = fluid.components().stream().map(Component::name).toList();
    if (parts.isEmpty() && names.size() > 1) {
      throw new InvalidInputException(
          "no amounts are given. Add COMPOUND=AMOUNT for any of: "
              + String.join(", ", names)
              + ".");
    }
    if (parts.isEmpty()) {
      state.setAmount(0, "1");
    }
    Set<Integer> seen = new HashSet<>();
    for (Part part : parts) {
      int index = fluid.indexOf(part.name()).orElseThrow(() -> notInPackage(part.name(), names));
      if (!seen.add(index)) {
        throw new InvalidInputException(quote(names.get(index)) + " has two amounts. Remove one.");
      }
      Arguments.read(
          "the amount of " + quote(part.name()), () -> state.setAmount(index, part.amount()));
    }
    return state;
  }

  /** Told by its spelling, so that a file called "methane" cannot change what a command means. */
  static boolean isPackageFile(String argument) {
    return argument.matches("(?is).*\\.json|[^=]*[/\\\\][^=]*");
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

  private InvalidInputException notInPackage(String name, List<String> names) {
    return new InvalidInputException(
        quote(name)
            + " is not in the package "
            + quote(fluid.name())
            + ". Did you mean "
            + quote(Suggestions.nearest(name, names).orElseThrow())
            + "? Otherwise add it to the package.");
  }
}
