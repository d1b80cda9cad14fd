package org.fugax.soak;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.fugax.error.InvalidInputException;

/** A file with one JSON object a line. Blank lines, and those that start with #, are skipped. */
final class PinFile {
  private PinFile() {}

  /** One of the files that the tests hold. */
  static Path shipped(String name) {
    URL url = PinFile.class.getResource("/org/fugax/pins/" + name + ".jsonl");
    return Path.of(URI.create(Objects.requireNonNull(url, name).toString()));
  }

  /** Gives the reader each line's place and object, and adds the place to its complaints. */
  static <T> List<T> read(Path file, BiFunction<String, JsonNode, T> reader) {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + file + ": " + e, e);
    }
    List<T> entries = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k);
      String place = file.getFileName() + ":" + (k + 1);
      try {
        if (!line.isBlank() && !line.startsWith("#")) {
          entries.add(reader.apply(place, parse(line)));
        }
      } catch (IllegalArgumentException | InvalidInputException e) {
        throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
      }
    }
    return entries;
  }

  static JsonNode parse(String text) {
    try {
      return Fluid.MAPPER.reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not one value of JSON: " + e.getOriginalMessage(), e);
    }
  }
}
