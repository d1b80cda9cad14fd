package org.fugax.cli;

import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.ForgottenUnits;
import org.fugax.table.StateBuilder;
import org.fugax.table.StateVariable;
import org.fugax.text.FileErrors;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;

/** What the subcommands share in reading their arguments. */
final class Arguments {
  private static final Pattern BARE = Pattern.compile("([\\d.]+(?:,\\d+)?)(?::[\\d.,]+:[\\d.,]+)?");

  private Arguments() {}

  /** The value of an option in SI, with a warning if its unit seems forgotten. */
  static double value(
      Terminal terminal,
      String option,
      StateVariable variable,
      String text,
      PropertyPackage fluid) {
    StateBuilder state = new StateBuilder(fluid);
    read(option, () -> state.set(variable, text));
    warnIfUnitForgotten(terminal, variable, text, ForgottenUnits.of(fluid));
    return state.value(variable);
  }

  /** Of a range, it is the start that counts. */
  static void warnIfUnitForgotten(
      Terminal terminal, StateVariable variable, String text, ForgottenUnits judge) {
    Matcher bare = BARE.matcher(text);
    if (bare.matches()
        && judge.doubts(variable, Quantity.parse(bare.group(1), variable.dimension()).si())) {
      boolean isT = variable == StateVariable.T;
      terminal.warn(
          "%1$s is read as %1$s %2$s. Write %1$s%3$s if you mean that, or %1$s%2$s to confirm."
              .formatted(text, isT ? "K" : "Pa", isT ? "C" : "bar"));
    }
  }

  static Path path(String argument) {
    if (argument.isEmpty()) {
      throw new InvalidInputException("a file's name is empty. Give its path.");
    }
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          quote(argument) + " is not a valid path here. Rename the file, or use a UTF-8 locale.",
          e);
    }
  }

  /** Runs the step that reads an argument, and puts the argument before its complaint. */
  static void read(String argument, Runnable step) {
    get(
        argument,
        () -> {
          step.run();
          return argument;
        });
  }

  /** The same for a step that has a result. */
  static <T> T get(String argument, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(argument + ": " + e.getMessage(), e);
    }
  }

  /** An option's value in SI. */
  static double quantity(String option, String text, Dimension dimension) {
    return get(option, () -> Quantity.parse(text, dimension).si());
  }

  /** Opens a file for a reader, and closes it. */
  static <T> T readFile(String file, Function<InputStream, T> reader) {
    try (InputStream input = Files.newInputStream(path(file))) {
      return reader.apply(input);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** An input that is no file, such as "-", cannot be overwritten. */
  static void refuseToOverwrite(String input, String output) {
    try {
      if (!output.isEmpty()
          && Files.isRegularFile(path(output))
          && !input.equals("-")
          && Files.exists(path(input))
          && Files.isSameFile(path(input), path(output))) {
        throw new InvalidInputException(
            "the results would overwrite the input " + quote(input) + ". Name another file.");
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(output, e);
    }
  }

  /** A folder for results, which is made if it is not there. */
  static Path folder(String argument) {
    Path folder = path(argument);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(quote(argument) + " is a file. Name a folder.");
    }
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(argument, e);
    }
  }
}
