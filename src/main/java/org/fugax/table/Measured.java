package org.fugax.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.fit.Measurement;
import org.fugax.fit.Observable;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;

/** The numeric columns of a {@link MeasurementTable}, with the headings that mean them. */
enum Measured implements Column.Numeric {
  TEMPERATURE(Dimension.TEMPERATURE, "temp(erature)?|t( ?sat)?"),
  PRESSURE(Dimension.PRESSURE, "((vapou?r|saturation) )?pressure|p( ?(sat|vap))?"),
  ENTHALPY(
      Dimension.ENERGY,
      "(enthalpy|heat) of vapou?ri[sz]ation|latent heat|(d|delta ?|\u0394)?h ?vap"),
  HEAT_CAPACITY(Dimension.ENTROPY, "(liquid )?heat capacity|(liquid )?cp( ?(liquid|liq|l))?"),
  VOLUME(Dimension.VOLUME, "(liquid )?(molar )?volume|v( ?(liquid|liq|l))?"),
  DENSITY(Dimension.DENSITY, "(liquid )?density|(rho|\u03c1)( ?(liquid|liq|l))?");

  private final Dimension dimension;
  private final Pattern pattern;

  /** A space in the names also stands for an underscore or a hyphen. */
  Measured(Dimension dimension, String names) {
    this.dimension = dimension;
    String name = names.replace(" ", "[\\h\\s_-]");
    pattern = Pattern.compile("(?isu)(?:" + name + ")(?<rest>[\\h\\s_/,\\[(].*)?");
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  /** After the name comes nothing, something in brackets, or a known unit. */
  static Optional<Measured> inHeading(String heading) {
    for (Measured each : values()) {
      if (heading.length() <= Column.LONGEST_HEADING && each.pattern.matcher(heading).matches()) {
        String rest = each.rest(heading);
        if (rest.isEmpty()
            || isBracketed(rest)
            || each.dimension.find(each.unitIn(heading)).isPresent()) {
          return Optional.of(each);
        }
      }
    }
    return Optional.empty();
  }

  String unitIn(String heading) {
    String rest = rest(heading);
    String unit = isBracketed(rest) ? rest.substring(1, rest.length() - 1) : rest;
    return UserText.trim(unit.replaceFirst("^([_/,]|in )", ""));
  }

  Measurement at(double temperature, double si) {
    Observable observable =
        switch (this) {
          case PRESSURE -> Observable.VAPOR_PRESSURE;
          case ENTHALPY -> Observable.VAPORIZATION_ENTHALPY;
          case HEAT_CAPACITY -> Observable.LIQUID_CP;
          case VOLUME, DENSITY -> Observable.LIQUID_VOLUME;
          case TEMPERATURE -> throw new IllegalStateException("a temperature is no observable");
        };
    return new Measurement(observable, temperature, 0, this == DENSITY ? 1 / si : si, "your data");
  }

  private String rest(String heading) {
    Matcher matcher = pattern.matcher(heading);
    return matcher.matches() && matcher.group("rest") != null
        ? UserText.trim(matcher.group("rest"))
        : "";
  }

  private static boolean isBracketed(String text) {
    return text.matches("(?s)\\[.*\\]|\\(.*\\)");
  }
}
