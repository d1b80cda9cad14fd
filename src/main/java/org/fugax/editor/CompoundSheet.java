package org.fugax.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.Sourced;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.fugax.unit.Quantity;

/** One compound's values with their sources, as rows to read and to override. */
final class CompoundSheet {
  static final List<Map.Entry<PackageKey, Constant>> CONSTANTS =
      List.of(
          Map.entry(PackageKey.TC, Constant.CRITICAL_TEMPERATURE),
          Map.entry(PackageKey.PC, Constant.CRITICAL_PRESSURE),
          Map.entry(PackageKey.OMEGA, Constant.ACENTRIC_FACTOR),
          Map.entry(PackageKey.ZC, Constant.CRITICAL_COMPRESSIBILITY),
          Map.entry(PackageKey.MOLAR_MASS, Constant.MOLAR_MASS));

  /** Either makes a compound a petroleum cut. */
  private static final List<Map.Entry<PackageKey, Constant>> CUT_CONSTANTS =
      List.of(
          Map.entry(PackageKey.BOILING_POINT, Constant.BOILING_POINT),
          Map.entry(PackageKey.SPECIFIC_GRAVITY, Constant.SPECIFIC_GRAVITY));

  static final String OWN = "your value";

  private static final String CURVE = "a curve in T";
  private static final Sourced<String> UNKNOWN = new Sourced<>("", "");

  /** A row without a key cannot be edited. */
  record Row(Optional<PackageKey> key, String label, String value, String unit, String source) {}

  private final PackageDocument draft;
  private final int index;
  private final List<Row> rows = new ArrayList<>();

  private CompoundSheet(PackageDocument draft, int index) {
    this.draft = draft;
    this.index = index;
  }

  static boolean isCut(PackageDocument draft, int index) {
    return CUT_CONSTANTS.stream().anyMatch(key -> draft.get(index, key.getKey()).isPresent());
  }

  static List<Row> rows(PackageDocument draft, int index) {
    Compounds compounds = new Compounds(draft);
    Optional<EquationOfState> eos = Verdict.on(draft.onlyCompound(index)).eos();
    Optional<Compound> compound =
        eos.map(valid -> valid.compounds().get(0)).or(() -> compounds.known(index));
    CompoundSheet sheet = new CompoundSheet(draft, index);
    sheet.rows.add(
        new Row(Optional.of(PackageKey.COMPOUND_NAME), "Name", compounds.name(index), "", ""));
    List<Map.Entry<PackageKey, Constant>> editable = new ArrayList<>(CONSTANTS);
    if (compounds.known(index).isEmpty()) {
      editable.addAll(CUT_CONSTANTS);
    }
    for (Map.Entry<PackageKey, Constant> each : editable) {
      sheet.add(each.getKey(), each.getValue().unit(), of(compound, each.getValue()));
    }
    sheet.add(PackageKey.IDEAL_GAS_CP, "J/(mol K)", heatCapacity(compound));
    sheet.addParameters(eos, Session.model(draft));
    compound.ifPresent(known -> sheet.addFixed(known, editable));
    return List.copyOf(sheet.rows);
  }

  private void addParameters(Optional<EquationOfState> eos, String model) {
    String source = "model " + model;
    add(
        PackageKey.COMPOUND_ALPHA,
        "",
        eos.map(valid -> new Sourced<>(alpha(valid), source)).orElse(UNKNOWN));
    Sourced<String> shift =
        eos.map(valid -> new Sourced<>(Numbers.brief(valid.shift(0)), source)).orElse(UNKNOWN);
    add(PackageKey.VOLUME_SHIFT, "m3/mol", shift);
    if (model.equalsIgnoreCase(Models.HE_ID)
        || draft.get(index, PackageKey.COMPOUND_U).isPresent()) {
      add(PackageKey.COMPOUND_U, "", new Sourced<>("", source));
    }
  }

  private void addFixed(Compound compound, List<Map.Entry<PackageKey, Constant>> editable) {
    compound
        .formula()
        .ifPresent(formula -> rows.add(new Row(Optional.empty(), "Formula", formula, "", "")));
    compound.cas().ifPresent(cas -> rows.add(new Row(Optional.empty(), "CAS number", cas, "", "")));
    Sourced<IdealGasCp> cp = compound.idealGasCp().orElse(null);
    if (cp != null) {
      String value = Numbers.brief(cp.value().cp(IdealGasCp.REFERENCE_TEMPERATURE));
      rows.add(new Row(Optional.empty(), "Cp at 25 C", value, "J/(mol K)", cp.source()));
    }
    for (Constant constant : Constant.values()) {
      Sourced<String> known = of(Optional.of(compound), constant);
      if (!known.equals(UNKNOWN)
          && editable.stream().noneMatch(key -> key.getValue() == constant)) {
        rows.add(
            new Row(
                Optional.empty(), label(constant), known.value(), constant.unit(), known.source()));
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

  private void add(PackageKey key, String unit, Sourced<String> inherited) {
    Sourced<String> shown =
        draft.get(index, key).map(own -> new Sourced<>(show(own), OWN)).orElse(inherited);
    String shownUnit = hasUnit(key, shown.value()) ? "" : unit;
    rows.add(new Row(Optional.of(key), key.id(), shown.value(), shownUnit, shown.source()));
  }

  private static String show(Json own) {
    return own.isObject()
        ? Cells.show(own.get("function")) + " " + Cells.show(own.get("parameters"))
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
    if (row.key().isEmpty()) {
      return "Not editable." + (row.source().isEmpty() ? "" : " Source: " + row.source());
    }
    return switch (row.key().get()) {
      case COMPOUND_NAME -> "A name that the database knows inherits its data.";
      case BOILING_POINT, SPECIFIC_GRAVITY ->
          "A petroleum cut needs two of boilingPoint, specificGravity (at 60 F) and molarMass.";
      case IDEAL_GAS_CP -> "Coefficients in rising powers of T in K, as in: 39.5 0.6";
      case COMPOUND_ALPHA -> "A function and its parameters, as in: twu91 0.15 0.9 1.8";
      default -> "Type to override. An empty cell takes the inherited value.";
    };
  }

  /** A blank cell removes the override. */
  static PackageDocument set(PackageDocument draft, int index, PackageKey key, String cell) {
    return switch (key) {
      case COMPOUND_NAME -> new Compounds(draft).rename(index, cell);
      case IDEAL_GAS_CP -> draft.withCompound(index, key, Cells.numbers(cell));
      case COMPOUND_ALPHA -> draft.withCompound(index, key, parseAlpha(cell));
      default ->
          draft.withCompound(
              index, key, hasUnit(key, cell) ? withUnit(key, cell) : Cells.number(cell));
    };
  }

  private static boolean hasUnit(PackageKey key, String cell) {
    return key.dimension().isPresent() && Quantity.hasUnit(cell);
  }

  /** It is kept as it was typed, once it is known to be readable. */
  private static Optional<Json> withUnit(PackageKey key, String cell) {
    Quantity.parse(cell, key.dimension().orElseThrow());
    return Cells.text(cell);
  }

  private static Optional<Json> parseAlpha(String cell) {
    String[] parts = UserText.trim(cell).split("[\\s:;,]+", 2);
    if (parts[0].isEmpty() && parts.length == 1) {
      return Optional.empty();
    }
    Map<String, Object> alpha = new LinkedHashMap<>();
    alpha.put("function", AlphaFunction.find(parts[0]).id());
    Optional<Json> parameters = Cells.numbers(parts.length > 1 ? parts[1] : "");
    alpha.put("parameters", parameters.orElse(Json.of(List.of())));
    return Optional.of(Json.of(alpha));
  }
}
