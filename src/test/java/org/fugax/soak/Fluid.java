package org.fugax.soak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugax.OtherFamilies;
import org.fugax.PropertyPackage;
import org.fugax.eos.opaque.OpaqueModel;

/** A package with a feed, and the ranges of T and P in which it is interesting. */
@SuppressWarnings("ArrayRecordComponent")
public record Fluid(ObjectNode json, PropertyPackage pack, double[] z, double[] t, double[] p) {
  static final ObjectMapper MAPPER = new ObjectMapper();

  static Fluid of(ObjectNode json, double[] z, double[] t, double[] p) {
    return new Fluid(json, PropertyPackage.parse(json.toString()), z, t, p);
  }

  /** Without ranges, for one whose states are given. */
  static Fluid of(ObjectNode json, double[] z) {
    return of(json, z, new double[0], new double[0]);
  }

  /** Y8, MY10, a lean gas, methane with H2S, and two oils with CO2. */
  public static List<Fluid> hard() {
    List<Fluid> fluids = new ArrayList<>();
    for (JsonNode entry : hardEntries()) {
      fluids.add(
          of(
              (ObjectNode) entry.get("package"),
              numbers(entry.get("z")),
              numbers(entry.get("T")),
              numbers(entry.get("P"))));
    }
    return fluids;
  }

  public static JsonNode hardEntries() {
    try (InputStream in =
        Fluid.class.getResourceAsStream("/org/fugax/reference/hard-fluids.json")) {
      return MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(JsonNode array) {
    return MAPPER.convertValue(array, double[].class);
  }

  public int maxPhases() {
    return json.path("maxPhases").asInt(3);
  }

  public Fluid withMaxPhases(int count) {
    return of(json.deepCopy().put("maxPhases", count), z, t, p);
  }

  Fluid withModel(String model) {
    return of(json.deepCopy().put("model", model), z, t, p);
  }

  /** A fluid from outside the database has none, and stays as it is. */
  Fluid withDefaultKij() {
    return json.has("defaultKij") ? of(json.deepCopy().put("defaultKij", "auto"), z, t, p) : this;
  }

  /** The same fluid, in a model family that shows the flash nothing of its cubic. */
  Fluid opaque() {
    return new Fluid(json, OtherFamilies.parse(json.toString(), OpaqueModel::new), z, t, p);
  }

  Fluid withFeed(double[] feed) {
    return new Fluid(json, pack, feed, t, p);
  }

  /** The package file and the feed, a line each. */
  String describe() {
    return json + "\n" + Arrays.toString(z);
  }

  @Override
  public String toString() {
    return pack.toString();
  }
}
