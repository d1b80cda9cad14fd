package org.fugax.bench;

import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;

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

  /** One pass through the public API. Returns the number of states, or of an envelope's points. */
  int run(Consumer<Object> sink) {
    if (kind.equals("envelope")) {
      return pack.envelope(z).lines().stream().mapToInt(line -> line.points().size()).sum();
    }
    FlashResult last = null;
    for (int i = 0; i < size(); i++) {
      double t = temperatures[i];
      double p = pressures[i];
      switch (kind) {
        case "tp" -> sink.accept(pack.flashTP(t, p, z));
        case "next" -> last = pack.flash(Specification.of(TEMPERATURE, t, PRESSURE, p), z, last);
        case "ph" -> sink.accept(pack.flashPH(p, enthalpies[i], z));
        case "bubble" -> sink.accept(pack.flashTVF(t, 0, z));
        case "lnPhi" -> sink.accept(pack.phase(PhaseKind.VAPOR, t, p, z).lnPhi());
        case "derivatives" -> differentiate(pack.phase(PhaseKind.VAPOR, t, p, z), sink);
        default -> throw new IllegalArgumentException(kind);
      }
    }
    return size();
  }

  private static void differentiate(Phase phase, Consumer<Object> sink) {
    sink.accept(phase.lnPhi());
    sink.accept(phase.property("logFugacityCoefficient.Dtemperature"));
    sink.accept(phase.property("logFugacityCoefficient.Dpressure"));
    sink.accept(phase.property("logFugacityCoefficient.Dmoles"));
  }
}
