package org.fugax.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Translation;

/** Makes the tables that {@link org.fugax.eos.catalog.FittedParameters} reads. */
public final class ShippedTables {
  private static final String HEADER =
      """
      # Parameters of %s in %s. Written by "fugax fit --all": run that, do not edit.
      # The volume is the data's for the liquid at 0.8 Tc; the volume shift reproduces it.
      # name\t%s\tvolume [m3/mol]\tPsat error [%%]\tHvap error [%%]
      """;

  private ShippedTables() {}

  /** How each table is fitted, by its name. */
  public static Map<String, Regression> recipes() {
    Map<String, Regression> recipes = new LinkedHashMap<>();
    for (String id : List.of("tc-pr", "tc-optim", "tc-rk", "tc-sw", "tc-vdw")) {
      recipes.put(id, Regression.translatedConsistent(Models.find(id)));
    }
    Model pr = Models.find("pr");
    for (AlphaFunction function : AlphaFunction.values()) {
      if (function != AlphaFunction.TWU91) {
        Constraint constraint =
            function == AlphaFunction.SOAVE ? Constraint.NONE : Constraint.FALLING;
        recipes.put(
            function.id(),
            new Regression(pr, function, Weights.MOSTLY_PRESSURE, constraint, false));
      }
    }
    return recipes;
  }

  /** The text of every table, by its file's name. */
  public static Map<String, String> generate(Map<Compound, FluidData> fluids, Progress progress) {
    Map<String, Regression> recipes = recipes();
    List<Regression> regressions = new ArrayList<>(recipes.values());
    List<List<String>> rows =
        progress.map(
            new ArrayList<>(fluids.entrySet()),
            fluid ->
                regressions.stream()
                    .map(each -> row(each, fluid.getKey(), fluid.getValue()))
                    .toList());
    Map<String, String> files = new LinkedHashMap<>();
    for (Map.Entry<String, Regression> recipe : recipes.entrySet()) {
      int column = files.size();
      AlphaFunction function = recipe.getValue().function();
      String header =
          HEADER.formatted(
              function.id(),
              recipe.getValue().model().id(),
              String.join(" ", function.parameterNames()));
      files.put(
          recipe.getKey() + ".tsv",
          header + rows.stream().map(each -> each.get(column)).collect(Collectors.joining()));
    }
    return files;
  }

  private static String row(Regression regression, Compound compound, FluidData data) {
    FitResult fit = regression.fit(compound, data);
    String volume = "";
    if (fit.shift().isPresent()) {
      double temperature = Translation.REDUCED_TEMPERATURE * compound.tc();
      Measurement state = new Measurement(Observable.LIQUID_VOLUME, temperature, 0, 1, "");
      volume = format("%.5e", new PureFluid(regression.model(), fit.species()).value(state));
    }
    String parameters =
        Arrays.stream(fit.parameters())
            .mapToObj(value -> format("%.6f", value))
            .collect(Collectors.joining(" "));
    return String.join(
            "\t",
            compound.name(),
            parameters,
            volume,
            error(fit, Observable.VAPOR_PRESSURE),
            error(fit, Observable.VAPORIZATION_ENTHALPY))
        + "\n";
  }

  private static String error(FitResult fit, Observable observable) {
    return fit.deviation(observable).map(each -> format("%.1f", each.mean())).orElse("");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
