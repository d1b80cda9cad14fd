package org.fugax.table;

import static org.fugax.text.Numbers.fixed;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.definition.PackageFile;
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
  public String packageFile(String modelId, boolean aqueousPhase) {
    List<String> entries = new ArrayList<>();
    blend.compounds().forEach(known -> entries.add(json(known.compound().name())));
    for (Fraction fraction : blend.fractions()) {
      Cut cut = fraction.cut();
      entries.add(
          "{\"name\": %s, \"boilingPoint\": %s, \"specificGravity\": %s, \"molarMass\": %s}"
              .formatted(
                  json(fraction.name()),
                  number(cut.boilingPoint()),
                  number(cut.gravity()),
                  number(cut.molarMass())));
    }
    int version = aqueousPhase ? PackageFile.AQUEOUS_VERSION : 1;
    String key = aqueousPhase ? "\n  " + json(PackageFile.AQUEOUS_KEY) + ": true," : "";
    return "{\n  \"formatVersion\": %s,\n  \"model\": %s,%s\n  \"compounds\": [\n    %s\n  ]\n}\n"
        .formatted(version, json(modelId), key, String.join(",\n    ", entries));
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

  private static String json(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
