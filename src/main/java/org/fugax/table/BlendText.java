package org.fugax.table;

import static org.fugax.text.Numbers.fixed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.petroleum.Blend;
import org.fugax.petroleum.Cut;
import org.fugax.petroleum.Fraction;
import org.fugax.petroleum.Lumping;

/** A characterized fluid as a package file, as a state table, and as a table to read. */
public final class BlendText {
  /** Enough for the balances to close within 1e-7. */
  private static final MathContext DIGITS = new MathContext(9);

  private final Blend blend;
  private final List<String> names = new ArrayList<>();
  private final List<Double> moleFractions = new ArrayList<>();

  public BlendText(Blend blend) {
    this.blend = blend;
    double moles = blend.moles();
    for (Blend.Known known : blend.compounds()) {
      names.add(known.compound().name());
      moleFractions.add(known.moles() / moles);
    }
    for (Fraction fraction : blend.fractions()) {
      names.add(fraction.name());
      moleFractions.add(fraction.moles() / moles);
    }
  }

  /** It has no name, and so takes its file's. */
  public PackageDocument packageFile(String modelId) {
    List<Object> entries = new ArrayList<>();
    blend.compounds().forEach(known -> entries.add(known.compound().name()));
    for (Fraction fraction : blend.fractions()) {
      Cut cut = fraction.cut();
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put(PackageKey.COMPOUND_NAME.id(), fraction.name());
      entry.put(PackageKey.BOILING_POINT.id(), Double.valueOf(number(cut.boilingPoint())));
      entry.put(PackageKey.SPECIFIC_GRAVITY.id(), Double.valueOf(number(cut.gravity())));
      entry.put(PackageKey.MOLAR_MASS.id(), Double.valueOf(number(cut.molarMass())));
      entries.add(entry);
    }
    return PackageDocument.of(modelId, entries);
  }

  /** One state, at K and Pa. The headings are written out, because a cut may be called T or P. */
  public String stateTable(double temperature, double pressure) {
    return "temperature [K],pressure [Pa],%s\n%s,%s,%s\n"
        .formatted(
            String.join(",", names.stream().map(CsvStyle::text).toList()),
            number(temperature),
            number(pressure),
            String.join(",", moleFractions.stream().map(BlendText::number).toList()));
  }

  /** Takes the compounds of the package that {@link #packageFile} defines. */
  public String summary(List<Compound> compounds) {
    double molarMass = 0;
    for (int i = 0; i < names.size(); i++) {
      molarMass += moleFractions.get(i) * molarMass(compounds.get(i));
    }
    TextTable table = new TextTable("lrrrrrrrr");
    table.add(
        "Component", "mol%", "mass%", "M [g/mol]", "SG", "Tb [K]", "Tc [K]", "Pc [bar]", "omega");
    for (int i = 0; i < names.size(); i++) {
      Compound compound = compounds.get(i);
      List<String> row =
          amounts(names.get(i), moleFractions.get(i), molarMass(compound), molarMass);
      if (compound.isCut()) {
        row.add(fixed(compound.get(Constant.SPECIFIC_GRAVITY).orElseThrow(), 4));
        row.add(fixed(compound.get(Constant.BOILING_POINT).orElseThrow(), 1));
        row.addAll(
            List.of(
                fixed(compound.tc(), 1),
                fixed(compound.pc() / 1e5, 2),
                fixed(compound.omega(), 3)));
      }
      table.add(row);
    }
    table.add();
    if (!blend.fractions().isEmpty()) {
      Fraction all = Lumping.whole("All cuts", blend.fractions());
      List<String> row =
          amounts(all.name(), all.moles() / blend.moles(), all.molarMass(), molarMass);
      row.add(fixed(all.gravity(), 4));
      table.add(row);
    }
    if (!blend.compounds().isEmpty()) {
      table.add(amounts("Whole fluid", 1, molarMass, molarMass));
    }
    return table.render();
  }

  private static List<String> amounts(String name, double share, double own, double mean) {
    return new ArrayList<>(
        List.of(
            name, fixed(100 * share, 4), fixed(100 * share * own / mean, 4), fixed(1000 * own, 2)));
  }

  private static double molarMass(Compound compound) {
    return compound.get(Constant.MOLAR_MASS).orElseThrow();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
