package org.fugax.soak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/**
 * A case as data: a package, a feed and the checks to make of them. Unlike a seed, it stays the
 * same case when the catalogue, the database or the default kij change.
 */
record Pin(String place, String about, Fluid fluid, List<Check> checks) {

  static List<Pin> read(Path file) {
    List<Pin> pins = PinFile.read(file, Pin::of);
    if (pins.isEmpty()) {
      throw new IllegalArgumentException(file + " holds no pin");
    }
    return pins;
  }

  static List<Pin> shipped(String name) {
    return read(PinFile.shipped(name));
  }

  private static Pin of(String place, JsonNode json) {
    if (!(json.size() == 4
        && json.path("about").isTextual()
        && json.get("checks") instanceof ArrayNode checks
        && !checks.isEmpty()
        && json.get("z") instanceof ArrayNode z
        && json.get("package") instanceof ObjectNode frozen)) {
      throw new IllegalArgumentException(
          "a pin has the text \"about\", the lists \"checks\" and \"z\", and a \"package\"");
    }
    Fluid fluid = Soak.FAMILY.apply(Fluid.of(FrozenPackage.expand(frozen), Fluid.numbers(z)));
    if (z.size() != fluid.pack().components().size()) {
      throw new IllegalArgumentException("\"z\" needs one amount for each compound");
    }
    return new Pin(
        place, json.get("about").asText(), fluid, checks.valueStream().map(Check::read).toList());
  }

  /** A line for a file of pins. */
  static String line(String about, Fluid fluid, List<Check> checks) {
    ObjectNode json = Fluid.MAPPER.createObjectNode().put("about", about);
    json.putArray("checks").addAll(checks.stream().map(Check::json).toList());
    json.set("z", Fluid.MAPPER.valueToTree(fluid.z()));
    json.set("package", FrozenPackage.freeze(fluid.pack()));
    return json.toString();
  }

  /** A line for each fault of a seed, then the pin of the checks that showed them; or nothing. */
  static String report(long seed, Fluid fluid, List<Fault> faults) {
    if (faults.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    faults.forEach(fault -> text.append("seed " + seed + ": " + fault + "\n"));
    List<Check> checks = faults.stream().map(Fault::check).distinct().toList();
    return text + line("seed " + seed + ": " + faults.get(0).kind(), fluid, checks) + "\n";
  }

  /** Makes every check, and returns what they find wrong. */
  List<Fault> run() {
    return run((kind, compounds, flash, nanoseconds) -> {});
  }

  List<Fault> run(FlashChecks.Listener listener) {
    FlashChecks flashes = new FlashChecks(fluid, listener);
    DiagramChecks diagrams = new DiagramChecks(fluid, (diagram, nanoseconds) -> {});
    return checks.stream()
        .flatMap(check -> (check.isOfDiagram() ? diagrams.run(check) : flashes.run(check)).stream())
        .toList();
  }

  @Override
  public String toString() {
    return place + " (" + about + ")";
  }
}
