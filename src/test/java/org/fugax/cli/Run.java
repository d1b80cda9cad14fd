package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One finished run of the command, in this process. */
public record Run(int exitCode, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Runs a command line whose arguments hold no spaces. */
  static Run of(String commandLine) {
    return withInput("", commandLine.isEmpty() ? new String[0] : commandLine.split(" ", -1));
  }

  public static Run withInput(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(Terminal.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err), args);
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs one subcommand that a test has set up; its failures are thrown. */
  static Run of(Subcommand command) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = Terminal.of(new ByteArrayInputStream(new byte[0]), out, err);
    int exitCode = command.run(terminal);
    terminal.out().flush();
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command in a JVM of its own, with JaCoCo's agent if this one has it. */
  static ProcessBuilder process(String option, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(given -> given.startsWith("-javaagent:"))
        .forEach(command::add);
    command.addAll(List.of(option, "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  List<JsonNode> jsonLines() {
    return out.lines().map(Run::parse).toList();
  }

  List<Map<String, String>> csvRows() throws IOException {
    try (MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(out)) {
      return rows.readAll();
    }
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
