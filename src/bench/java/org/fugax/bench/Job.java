package org.fugax.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.fugax.PropertyPackage;

/** A job as jobs.py writes it. */
final class Job {
  final String kind;
  final PropertyPackage pack;
  final double[] z;
  final double[] temperatures;
  final double[] pressures;

  /** Of the states, for the kind "ph". */
  final double[] enthalpies;

  Job(String file) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode json = mapper.readTree(Path.of(file).toFile());
    kind = json.get("kind").asText();
    pack = PropertyPackage.parse(json.get("package").toString());
    z = mapper.convertValue(json.get("z"), double[].class);
    double[][] states = mapper.convertValue(json.get("states"), double[][].class);
    temperatures = Arrays.stream(states).mapToDouble(state -> state[0]).toArray();
    pressures = Arrays.stream(states).mapToDouble(state -> state[1]).toArray();
    enthalpies = new double[kind.equals("ph") ? states.length : 0];
    Arrays.setAll(enthalpies, i -> pack.flashTP(temperatures[i], pressures[i], z).enthalpy());
  }

  int size() {
    return temperatures.length;
  }
}
