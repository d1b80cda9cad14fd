package org.fugax.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageFile;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;

/** A package file where a command also takes the names of compounds. */
final class PackageArgument {
  private PackageArgument() {}

  /** Told by its spelling, so that a file called "methane" cannot change what a command means. */
  static boolean isFile(String argument) {
    return argument.matches("(?is).*\\.json|[^=]*[/\\\\][^=]*");
  }

  /** The file, if that is what the arguments are. */
  static Optional<Path> alone(List<String> arguments, String modelId) {
    if (arguments.stream().noneMatch(PackageArgument::isFile)) {
      return Optional.empty();
    }
    if (arguments.size() > 1) {
      throw new InvalidInputException("give either compounds or one package file, not both.");
    }
    if (!modelId.isEmpty()) {
      throw modelBesideFile();
    }
    return Optional.of(Arguments.path(arguments.get(0)));
  }

  static InvalidInputException modelBesideFile() {
    return new InvalidInputException(
        "--model does not go with a package file, whose parameters belong to its own model."
            + " Change \"model\" in the file.");
  }

  /** The file, or else the package of these compounds. An empty id is the default model. */
  static PackageDefinition definition(List<String> arguments, String modelId) {
    return alone(arguments, modelId)
        .map(PackageFile::read)
        .orElseGet(
            () -> PackageFile.of(modelId.isEmpty() ? Models.DEFAULT_ID : modelId, arguments));
  }
}
