package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The "name: value" lines that a .NET or Python client printed. */
record ClientReport(Map<String, String> lines) {
  static ClientReport of(String output) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String line : output.lines().toList()) {
      String[] parts = line.split(": ", 2);
      assertThat(parts).as(output).hasSize(2);
      assertThat(lines.put(parts[0], parts[1])).as("an earlier %s", parts[0]).isNull();
    }
    return new ClientReport(lines);
  }

  String text(String name) {
    assertThat(lines).containsKey(name);
    return lines.get(name);
  }

  double[] numbers(String name) {
    assertThat(text(name)).as(name).matches("[-+\\d.Ee ]+");
    return Arrays.stream(text(name).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  double number(String name) {
    assertThat(numbers(name)).as(name).hasSize(1);
    return numbers(name)[0];
  }

  Map<String, String> without(String name) {
    Map<String, String> rest = new LinkedHashMap<>(lines);
    rest.remove(name);
    return rest;
  }
}
