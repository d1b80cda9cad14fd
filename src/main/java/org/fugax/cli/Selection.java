package org.fugax.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugax.compound.CompoundDatabase;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** Arguments that are either the names of database compounds or one package file. */
final class Selection {
  private Selection() {}

  /** The file, if that is what the arguments are. It has a model, so none may be named. */
  static Optional<Path> packageFile(List<String> arguments, String modelId) {
    if (arguments.stream().noneMatch(Selection::isFile)) {
      return Optional.empty();
    }
    if (arguments.size() > 1) {
      throw new InvalidInputException("give either compounds or one package file, not both.");
    }
    if (!modelId.isEmpty()) {
      throw new InvalidInputException("a package file names its own model. Leave --model out.");
    }
    return Optional.of(Arguments.path(arguments.get(0)));
  }

  private static boolean isFile(String argument) {
    return argument.toLowerCase(Locale.ROOT).endsWith(".json")
        || (CompoundDatabase.find(UserText.trim(argument)).isEmpty()
            && !argument.isEmpty()
            && Files.isRegularFile(Arguments.path(argument)));
  }
}
