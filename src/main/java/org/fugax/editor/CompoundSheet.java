package org.fugax.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.Sourced;
import org.fugax.definition.KeyDimensions;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.fugax.unit.Quantity;

/** One compound's values with their sources, as rows to read and to override. */
final class CompoundSheet {
  static final List<Map.Entry<String, Constant>> CONSTANTS =
      List.of(
          Map.entry("Tc", Constant.CRITICAL_TEMPERATURE),
          Map.entry("Pc", Constant.CRITICAL_PRESSURE),
          Map.entry("omega", Constant.ACENTRIC_FACTOR),
          Map.entry("Zc", Constant.CRITICAL_COMPRESSIBILITY),
          Map.entry("molarMass", Constant.MOLAR_MASS));

  /** Either makes a compound a petroleum cut. */
  private static final List<Map.Entry<String, Constant>> CUT_CONSTANTS =
      List.of(
          Map.entry("boilingPoint", Constant.BOILING_POINT),
          Map.entry("specificGravity", Constant.SPECIFIC_GRAVITY));

  static final String OWN = "your value";

  private static final String CURVE = "a curve in T";
  private static final Sourced<String> UNKNOWN = new Sourced<>("", "");

  /** The key is the package file's, and empty for a row that cannot be edited. */
  record Row(String key, String label, String value, String unit, String source) {}

  private final Entry entry;
  private final List<Row> rows = new ArrayList<>();

  private CompoundSheet(Entry entry) {
    this.entry = entry;
  }

  static boolean isCut(Entry entry) {
    return CUT_CONSTANTS.stream().anyMatch(key -> entry.get(key.getKey()).isPresent());
  }

  static List<Row> rows(Draft draft, int index) {
    Optional<EquationOfState> eos = Verdict.on(draft.only(index)).eos();
    Optional<Compound> compound =
        eos.map(valid -> valid.compounds().get(0)).or(() -> draft.known(index));
    CompoundSheet sheet = new CompoundSheet(draft.compound(index));
    sheet.rows.add(new Row("name", "Name", draft.name(index), "", ""));
    List<Map.Entry<String, Constant>> editable = new ArrayList<>(CONSTANTS);
    if (draft.known(index).isEmpty()) {
      editable.addAll(CUT_CONSTANTS);
    }
    for (Map.Entry<String, Constant> each : editable) {
      sheet.add(each.getKey(), each.getValue().unit(), of(compound, each.getValue()));
    }
    sheet.add("idealGasCp", "J/(mol K)", heatCapacity(compound));
    sheet.addParameters(eos, draft.model());
    compound.ifPresent(known -> sheet.addFixed(known, editable));
    return List.copyOf(sheet.rows);
  }

  private void addParameters(Optional<EquationOfState> eos, String model) {
    String source = "model " + model;
    add("alpha", "", eos.map(valid -> new Sourced<>(alpha(valid), source)).orElse(UNKNOWN));
    Sourced<String> shift =
        eos.map(valid -> new Sourced<>(Numbers.brief(valid.shift(0)), source)).orElse(UNKNOWN);
    add("volumeShift", "m3/mol", shift);
    if (model.equalsIgnoreCase(Models.HE_ID) || entry.get("u").isPresent()) {
      add("u", "", new Sourced<>("", source));
    }
  }

  private void addFixed(Compound compound, List<Map.Entry<String, Constant>> editable) {
    compound.formula().ifPresent(formula -> rows.add(new Row("", "Formula", formula, "", "")));
    compound.cas().ifPresent(cas -> rows.add(new Row("", "CAS number", cas, "", "")));
    Sourced<IdealGasCp> cp = compound.idealGasCp().orElse(null);
    if (cp != null) {
      String value = Numbers.brief(cp.value().cp(IdealGasCp.REFERENCE_TEMPERATURE));
      rows.add(new Row("", "Cp at 25 C", value, "J/(mol K)", cp.source()));
    }
    for (Constant constant : Constant.values()) {
      Sourced<String> known = of(Optional.of(compound), constant);
      if (!known.equals(UNKNOWN)
          && editable.stream().noneMatch(key -> key.getValue() == constant)) {
        rows.add(new Row("", label(constant), known.value(), constant.unit(), known.source()));
      }
    }
  }

  private static String label(Constant constant) {
    return switch (constant) {
      case CRITICAL_VOLUME -> "Vc";
      case BOILING_POINT -> "Boiling point";
      case TRIPLE_POINT -> "Triple point";
      case FORMATION_ENTHALPY -> "Formation H";
      case FORMATION_GIBBS_ENERGY -> "Formation G";
      default -> constant.description();
    };
  }

  private void add(String key, String unit, Sourced<String> inherited) {
    Sourced<String> shown =
        entry.get(key).map(own -> new Sourced<>(show(key, own), OWN)).orElse(inherited);
    rows.add(
        new Row(key, key, shown.value(), hasUnit(key, shown.value()) ? "" : unit, shown.source()));
  }

  private static String show(String key, JsonNode own) {
    return key.equals("alpha")
        ? own.path("function").asText() + " " + Cells.show(Optional.of(own.path("parameters")))
        : Cells.show(Optional.of(own));
  }

  private static Sourced<String> of(Optional<Compound> compound, Constant constant) {
    return compound
        .map(known -> known.constants().get(constant))
        .map(known -> new Sourced<>(Numbers.brief(known.value()), known.source()))
        .orElse(UNKNOWN);
  }

  /** The database's and a cut's are no polynomials, so they have no coefficients to show. */
  private static Sourced<String> heatCapacity(Optional<Compound> compound) {
    return compound
        .flatMap(Compound::idealGasCp)
        .map(cp -> new Sourced<>(CURVE, cp.source()))
        .orElse(UNKNOWN);
  }

  private static String alpha(EquationOfState eos) {
    return eos.parameters().get(0).alpha() instanceof AlphaFunction.Member member
        ? member.parameters().stream()
            .map(Numbers::brief)
            .collect(Collectors.joining(" ", member.function().id() + " ", ""))
        : "";
  }

  /** What to type into a row. */
  static String hint(Row row) {
    return switch (row.key()) {
      case "" -> "Not editable." + (row.source().isEmpty() ? "" : " Source: " + row.source());
      case "name" -> "A name that the database knows inherits its data.";
      case "boilingPoint", "specificGravity" ->
          "A petroleum cut needs two of boilingPoint, specificGravity (at 60 F) and molarMass.";
      case "idealGasCp" -> "Coefficients in rising powers of T in K, as in: 39.5 0.6";
      case "alpha" -> "A function and its parameters, as in: twu91 0.15 0.9 1.8";
      default -> "Type to override. An empty cell takes the inherited value.";
    };
  }

  /** A blank cell removes the override. */
  static void set(Draft draft, int index, String key, String cell) {
    switch (key) {
      case "name" -> draft.rename(index, cell);
      case "idealGasCp" -> draft.put(index, key, Cells.numbers(cell));
      case "alpha" -> draft.put(index, key, parseAlpha(cell));
      default ->
          draft.put(index, key, hasUnit(key, cell) ? withUnit(key, cell) : Cells.number(cell));
    }
  }

  private static boolean hasUnit(String key, String cell) {
    return KeyDimensions.of(key).isPresent() && Quantity.hasUnit(cell);
  }

  /** It is kept as it was typed, once it is known to be readable. */
  private static Optional<JsonNode> withUnit(String key, String cell) {
    Quantity.parse(cell, KeyDimensions.of(key).orElseThrow());
    return Cells.text(cell);
  }

  private static Optional<JsonNode> parseAlpha(String cell) {
    String[] parts = UserText.trim(cell).split("[\\s:;,]+", 2);
    if (parts[0].isEmpty() && parts.length == 1) {
      return Optional.empty();
    }
    ObjectNode alpha = Entry.NODES.objectNode().put("function", AlphaFunction.find(parts[0]).id());
    Optional<JsonNode> parameters = Cells.numbers(parts.length > 1 ? parts[1] : "");
    return Optional.of(alpha.set("parameters", parameters.orElse(Entry.NODES.arrayNode())));
  }
}
