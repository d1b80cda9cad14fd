package org.fugax.petroleum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a laboratory's name such as C9, Nonanes or C7+ says of a fraction.
 *
 * @param isPlus whether it also holds everything heavier
 */
record CarbonGroup(int number, boolean isPlus) {
  /** Lighter groups are few enough compounds to be named one by one. */
  static final int LIGHTEST = 6;

  private static final Pattern NAME =
      Pattern.compile("(?:c[ _]?(\\d{1,3})|([a-z]+?)anes?)[\\h_-]*(\\+|plus)?");
  private static final List<String> STEMS =
      List.of(
          ("meth eth prop but pent hex hept oct non dec undec dodec tridec tetradec pentadec hexadec"
                  + " heptadec octadec nonadec eicos")
              .split(" "));

  static Optional<CarbonGroup> named(String name) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int number =
        parts.group(1) != null
            ? Integer.parseInt(parts.group(1))
            : STEMS.indexOf(parts.group(2)) + 1;
    return Optional.of(new CarbonGroup(number, parts.group(3) != null))
        .filter(group -> group.number() > 0);
  }

  /** Of the one carbon number, kg/mol. */
  double typicalMolarMass() {
    return (14 * number - 4) / 1000.0;
  }

  /** Of one carbon number of an average oil, from kg/mol: Riazi and Al-Sahhaf (1996). */
  static double typicalGravity(double molarMass) {
    return 1.07 - Math.exp(3.56073 - 2.93886 * Math.pow(1000 * molarMass, 0.1));
  }
}
