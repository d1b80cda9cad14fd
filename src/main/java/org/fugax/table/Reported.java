package org.fugax.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Label;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;

/** The numeric columns of an {@link AnalysisTable}, with the headings that mean them. */
enum Reported implements Column.Numeric {
  TBP(Dimension.TEMPERATURE, "(tbp|true boiling point)( temp(erature)?)?"),
  D86(Dimension.TEMPERATURE, "(astm ?)?d ?86( temp(erature)?)?"),
  BOILING_POINT(Dimension.TEMPERATURE, "tb|n?bp|(normal )?boiling ?point"),
  MOLAR_MASS(Dimension.MOLAR_MASS, "m|molar ?mass"),
  /** A pure number by custom, which is the molar mass in g/mol. */
  MOLECULAR_WEIGHT(Dimension.MOLAR_MASS, "mw|mol(ecular|e|\\.)? ?(weight|wt\\.?)"),
  GRAVITY(
      Dimension.FRACTION, "(sg|specific ?gravity|relative density)( \\(?60/60( ?\u00b0?f)?\\)?)?"),
  API(Dimension.FRACTION, "\u00b0?api( gravity)?"),
  DENSITY(Dimension.DENSITY, "(liquid )?density|rho"),
  MOLES(Dimension.FRACTION, "mol(es?|ar)?"),
  MASS(Dimension.FRACTION, "mass|weight|wt"),
  VOLUME(Dimension.FRACTION, "vol(ume)?|lv");

  /** In the order in which they are preferred. */
  static final List<Reported> AMOUNTS = List.of(MOLES, MASS, VOLUME);

  private static final String NAMES = "(?i)(compound|component|cut|fraction)( name)?|name";
  private static final String PERCENT = "%|percent|pct";
  private static final String DISTILLED = "distilled|recovered|evaporated";
  private static final Pattern BESIDE_BASIS =
      Pattern.compile(
          PERCENT
              + "|\\b(frac(tion)?|cum(ulative)?|yield|liquid|by|amount|composition|zi?|"
              + DISTILLED
              + ")\\b|[\\h\\s.,()\\[\\]-]");

  private final Dimension dimension;
  private final Pattern pattern;

  /** A space in the names also stands for an underscore or a hyphen. */
  Reported(Dimension dimension, String names) {
    this.dimension = dimension;
    pattern =
        Pattern.compile(
            "(?isu)(?:%s)(?:[\\h\\s]*[\\[(](?<enclosed>.*)[\\])]|[\\h\\s_/,]+(?:in )?(?<bare>.*))?"
                .formatted(names.replace(" ", "[\\h\\s_-]")));
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  /** What the heading means, whatever its unit. */
  static Column.Role role(String heading) {
    if (heading.isEmpty() || heading.matches(NAMES)) {
      return heading.isEmpty() ? Keyword.NAMELESS : Keyword.COMPOUND;
    }
    for (Reported each : values()) {
      if (heading.length() <= Column.LONGEST_HEADING && each.unitIn(heading).isPresent()) {
        return each;
      }
    }
    return new Label(heading);
  }

  /** The unit's symbol, which may be blank; empty if the heading means something else. */
  Optional<String> unitIn(String heading) {
    if (AMOUNTS.contains(this)) {
      return amountUnitIn(heading.toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    Matcher parts = pattern.matcher(heading);
    if (!parts.matches()) {
      return Optional.empty();
    }
    if (parts.group("enclosed") != null) {
      return Optional.of(UserText.trim(parts.group("enclosed")));
    }
    String bare = parts.group("bare");
    return bare == null ? Optional.of("") : dimension.find(bare).map(unit -> bare);
  }

  /** Laboratories put the words in any order: mol%, Mole fraction, % distilled (vol). */
  private Optional<String> amountUnitIn(String heading) {
    String basis = BESIDE_BASIS.matcher(heading).replaceAll("");
    if (basis.isEmpty() && heading.matches("(?s)(zi?|amount|composition)\\b.*")) {
      basis = "mol";
    } else if (basis.isEmpty() && holds(heading, PERCENT + "|" + DISTILLED)) {
      basis = "vol";
    }
    return pattern.matcher(basis).matches() && basis.matches("[a-z]+")
        ? Optional.of(holds(heading, PERCENT) ? "%" : "")
        : Optional.empty();
  }

  private static boolean holds(String heading, String words) {
    return Pattern.compile(words).matcher(heading).find();
  }
}
