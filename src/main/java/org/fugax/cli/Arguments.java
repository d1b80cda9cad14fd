package org.fugax.cli;

import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.fugax.error.InvalidInputException;
import org.fugax.text.FileErrors;

/** What the subcommands share in reading their arguments. */
final class Arguments {
  private Arguments() {}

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
    try {
      step.run();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(argument + ": " + e.getMessage(), e);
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
