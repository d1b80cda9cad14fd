package org.fugax.com;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a test class where Wine and mingw-w64 are installed. With CI=true nothing excuses it. */
final class NeedsWine implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    Optional<String> excuse = excuse(System.getenv(), Boolean.getBoolean("wine.skip"));
    excuse.ifPresent(System.out::println);
    return excuse
        .map(ConditionEvaluationResult::disabled)
        .orElse(ConditionEvaluationResult.enabled("Wine and mingw-w64 are installed"));
  }

  static Optional<String> excuse(Map<String, String> environment, boolean askedToSkip) {
    String[] path = environment.getOrDefault("PATH", "").split(File.pathSeparator, -1);
    boolean installed =
        Stream.of("wine", "wineserver", "x86_64-w64-mingw32-gcc", "python3")
            .allMatch(
                tool ->
                    Arrays.stream(path).anyMatch(dir -> Files.isExecutable(Path.of(dir, tool))));
    if (installed && !askedToSkip) {
      return Optional.empty();
    }
    String reason =
        askedToSkip
            ? "The COM tests did not run, because of -Dwine.skip"
            : "The COM tests did not run. They need: apt-get install --no-install-recommends wine"
                + " wine64 gcc-mingw-w64-x86-64 python3-pip";
    if ("true".equals(environment.get("CI"))) {
      throw new IllegalStateException("With CI=true every test must run. " + reason);
    }
    return Optional.of(reason);
  }
}
