package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.CompoundConstant;
import org.fugax.capeopen.FlashSeparator;
import org.fugax.capeopen.OlderNames;
import org.fugax.capeopen.ThermoPackage;
import org.fugax.capeopen.UnitParameter;
import org.fugax.capeopen.UniversalConstant;
import org.fugax.phase.Property;
import org.fugax.phase.PureProperty;
import org.fugax.phase.TwoPhaseProperty;
import org.junit.jupiter.api.Test;

/** Generates docs/cape-open-reference.md from the code's own tables, and holds the file to them. */
class ReferencePageTest {
  private static final Path PAGE = Path.of("docs/cape-open-reference.md");
  private static final String COMMAND = "mvn test -Dtest=ReferencePageTest -Ddocs.write";

  private final StringBuilder page = new StringBuilder();
  private final FlashSeparator unit = new FlashSeparator();

  @Test
  void thePageIsWhatTheTablesGive() throws IOException {
    page.append(
        "# CAPE-OPEN interfaces and properties\n\nGenerated from the code by `" + COMMAND + "`.\n");
    page.append("[cape-open.md](cape-open.md) says what they mean.\n");
    interfaces();
    properties();
    separator();
    if (System.getProperty("docs.write") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(Files.readString(PAGE))
        .as("To bring it up to date: " + COMMAND)
        .isEqualTo(page.toString());
  }

  private void interfaces() {
    UUID any = new UUID(0, 0);
    ThermoPackage thermo = new ThermoPackage(PropertyPackage.of("pr", List.of("methane")));
    Map<String, ComObject> objects = new LinkedHashMap<>();
    objects.put("manager", new ManagerObject(ComInterface.MANAGER, any));
    objects.put("1.1 package", new PackageObject(thermo, any));
    objects.put("system", new ManagerObject(ComInterface.SYSTEM, any));
    objects.put("1.0 package", new Package10Object(thermo, any));
    objects.put("separator", new SeparatorObject(unit, any));
    objects.put("collection", new CollectionObject("port", List.of()));
    objects.put("port", new PortObject(unit.ports().get(0)));
    objects.put("option parameter", new ParameterObject(unit.parameters().get(0)));
    objects.put("real parameter", new ParameterObject(unit.parameters().get(1)));
    table("Interfaces", "", "Interface", "Offered by", "Members");
    for (ComInterface type : ComInterface.values()) {
      List<String> owners =
          objects.keySet().stream()
              .filter(name -> objects.get(name).interfaces().contains(type))
              .toList();
      if (!owners.isEmpty() && type.base != ComInterface.Base.NONE) {
        row(
            type.title,
            owners.size() == objects.size() ? "all" : String.join(", ", owners),
            type.members.stream().map(Member::name).distinct().collect(Collectors.joining(", ")));
      }
    }
  }

  private void properties() {
    table(
        "Single-phase properties",
        "Each also with `.Dtemperature`, `.Dpressure`, `.Dmoles` and `.DmolFraction`.",
        "Name",
        "Unit",
        "Basis",
        "Values",
        "`Overall` in 1.0 and scripts");
    for (Property property : Property.values()) {
      row(
          name(property.id()),
          property.unit(),
          property.hasBasis() ? "mole" : "",
          property.isPerCompound() ? "one for each compound" : "one",
          property.hasOverall() ? "yes" : "");
    }
    table("Two-phase properties", "", "Name");
    TwoPhaseProperty.names().forEach(id -> row(name(id)));
    table(
        "Properties of one compound",
        "A liquid is saturated, as is the vapor of `fugacityCoefficientOfVapor`.",
        "Name",
        "Unit",
        "Depends on",
        "Derivative");
    for (PureProperty property : PureProperty.values()) {
      row(
          name(property.id()),
          property.unit(),
          property.isOfPressure() ? "pressure" : "temperature",
          name(property.slopeId().substring(property.id().length())));
    }
    table("Compound constants", "", "Name", "Unit", "Listed");
    for (CompoundConstant constant : CompoundConstant.values()) {
      row(
          name(constant.id()),
          constant.unit(),
          constant.isUsual() ? "if any compound has it" : "if every compound has it");
    }
    table("Universal constants", "", "Name");
    UniversalConstant.ids().forEach(id -> row(name(id)));
  }

  private void separator() {
    table("The separator's ports", "", "Name", "Direction", "Meaning");
    unit.ports()
        .forEach(
            port ->
                row(name(port.name()), port.isInlet() ? "inlet" : "outlet", port.description()));
    table("The separator's parameters", "", "Name", "Allowed", "Default", "Meaning");
    for (UnitParameter parameter : unit.parameters()) {
      UnitParameter.Measure measure = parameter.measure().orElse(null);
      if (measure == null) {
        row(
            name(parameter.name()),
            String.join(", ", parameter.options()),
            parameter.defaultValue().toString(),
            parameter.description());
      } else {
        row(
            name(parameter.name()),
            parameter.isOutput()
                ? "output"
                : measure.show(measure.lowest()) + " to " + measure.show(measure.highest()),
            parameter.isOutput() ? "" : measure.show((Double) parameter.defaultValue()),
            parameter.description());
      }
    }
  }

  private static String name(String id) {
    String older = OlderNames.spelling(id);
    return "`" + id + "`" + (older.equals(id) ? "" : " (1.0: `" + older + "`)");
  }

  private void table(String title, String note, String... headings) {
    page.append("\n## ").append(title).append("\n\n").append(note.isEmpty() ? "" : note + "\n\n");
    row(headings);
    page.append("|---".repeat(headings.length)).append("|\n");
  }

  private void row(String... cells) {
    page.append(Stream.of(cells).collect(Collectors.joining(" | ", "| ", " |\n")));
  }
}
