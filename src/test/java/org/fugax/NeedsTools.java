package org.fugax;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a slow test class where its programs are installed. With CI=true nothing excuses it. */
public abstract class NeedsTools implements ExecutionCondition {
  private final String tests;
  private final List<String> programs;
  private final String need;

  protected NeedsTools(String tests, List<String> programs, String aptPackages) {
    this.tests = tests;
    this.programs = programs;
    need = "apt-get install --no-install-recommends " + aptPackages;
  }

  /** For a program that apt does not have. */
  protected NeedsTools(String tests, String program) {
    this.tests = tests;
    programs = List.of(program);
    need = program + " on the PATH";
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    Optional<String> excuse = excuse(System.getenv(), Boolean.getBoolean("wine.skip"));
    excuse.ifPresent(System.out::println);
    return excuse
        .map(ConditionEvaluationResult::disabled)
        .orElse(ConditionEvaluationResult.enabled(programs + " are installed"));
  }

  public Optional<String> excuse(Map<String, String> environment, boolean askedToSkip) {
    String[] path = environment.getOrDefault("PATH", "").split(File.pathSeparator, -1);
    boolean installed =
        programs.stream()
            .allMatch(
                tool ->
                    Arrays.stream(path)
                        .anyMatch(dir -> Files.isExecutable(Path.of(dir).resolve(tool))));
    if (installed && !askedToSkip) {
      return Optional.empty();
    }
    String reason =
        askedToSkip
            ? tests + " did not run, because of -Dwine.skip"
            : tests + " did not run. They need: " + need;
    if ("true".equals(environment.get("CI"))) {
      throw new IllegalStateException("With CI=true every test must run. " + reason);
    }
    return Optional.of(reason);
  }
}
