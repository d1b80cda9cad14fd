package org.fugax.cli;

import static org.fugax.text.Numbers.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.FittedParameters;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.Alpha;
import org.fugax.fit.Consistency;
import org.fugax.fit.Consistency.Condition;
import org.fugax.fit.Consistency.Failure;
import org.fugax.fit.DataSets;
import org.fugax.fit.Deviation;
import org.fugax.fit.Estimate;
import org.fugax.fit.Family;
import org.fugax.fit.FitResult;
import org.fugax.fit.FluidData;
import org.fugax.fit.Observable;
import org.fugax.fit.PureFluid;
import org.fugax.fit.Regression;
import org.fugax.fit.ShippedTables;
import org.fugax.table.TextTable;
import org.fugax.text.Numbers;

/** Fits and consistency tests as text for a terminal. */
final class FitReport {

  private FitReport() {}

  static String of(FitResult fit) {
    List<Estimate> estimates = new ArrayList<>(fit.alpha());
    fit.u().ifPresent(estimates::add);
    fit.shift().ifPresent(estimates::add);
    TextTable deviations = new TextTable("llrrrr");
    deviations.add("Property", "Data", "Points", "T [K]", "Mean error [%]", "Largest [%]");
    for (Deviation each : fit.deviations()) {
      deviations.add(
          each.observable().symbol(),
          each.source(),
          Integer.toString(each.points()),
          range(each),
          fixed(each.mean(), 2),
          fixed(each.largest(), 2));
    }
    String test = fit.species().alpha().map(alpha -> "\n" + consistency(alpha)).orElse("");
    return of(estimates) + "\n" + deviations.render() + test;
  }

  static String of(List<Estimate> estimates) {
    TextTable parameters = new TextTable("lrr");
    parameters.add("Parameter", "Value", "Standard error");
    for (Estimate estimate : estimates) {
      OptionalDouble error = estimate.standardError();
      parameters.add(
          estimate.name().equals("volumeShift") ? "volumeShift [m3/mol]" : estimate.name(),
          Numbers.brief(estimate.value()),
          error.isPresent() ? digits(error.getAsDouble(), 2) : "undetermined");
    }
    return parameters.render();
  }

  static String consistency(Alpha alpha) {
    List<Failure> failures = Consistency.failures(alpha);
    if (failures.isEmpty()) {
      return "The alpha function is consistent: every condition holds from Tr = %s to %s.\n"
          .formatted(Numbers.brief(Consistency.LOWEST_TR), Numbers.brief(Consistency.HIGHEST_TR));
    }
    TextTable table = new TextTable("lll");
    for (Condition condition : Condition.values()) {
      String where =
          failures.stream()
              .filter(each -> each.condition() == condition)
              .map(FitReport::where)
              .collect(Collectors.joining(" and "));
      table.add("", condition.description(), where.isEmpty() ? "holds" : "fails " + where);
    }
    return "The alpha function is not consistent:\n" + table.render();
  }

  private static String where(Failure failure) {
    String from = digits(failure.from(), 4);
    String to = digits(failure.to(), 4);
    if (failure.from() == failure.to()) {
      return "at Tr = " + from;
    } else if (failure.from() == Consistency.LOWEST_TR) {
      return failure.to() == Consistency.HIGHEST_TR ? "at every Tr" : "below Tr = " + to;
    }
    return "from Tr = " + from + (failure.to() == Consistency.HIGHEST_TR ? " upward" : " to " + to);
  }

  /** The parameters that ship for a database compound, with their data and their errors. */
  static String shipped(Compound compound) {
    FluidData data = DataSets.of(compound);
    TextTable fits = new TextTable("llrrrrr");
    fits.add("Fit", "Parameters", "Shift [m3/mol]", "Psat", "Hvap", "CpL", "vL");
    List<Deviation> deviations = List.of();
    for (Map.Entry<String, Regression> recipe : ShippedTables.recipes().entrySet()) {
      Model model = recipe.getValue().model().withAlphaFunction(recipe.getValue().function());
      PureFluid fluid = new PureFluid(model, Species.of(compound));
      Optional<FittedParameters> fit =
          FittedParameters.find(compound, fluid.parameters().form(), recipe.getValue().function());
      if (fit.isEmpty()) {
        return "No fitted parameters, for want of vapor pressures: the models use the acentric factor.\n";
      }
      deviations = fluid.deviations(data);
      fits.add(shippedRow(model, fit.get(), fluid.parameters().shift(), deviations));
    }
    TextTable sources = new TextTable("llr");
    sources.add("Fitted to", "Source", "T [K]");
    deviations.forEach(each -> sources.add(each.observable().symbol(), each.source(), range(each)));
    return sources.render()
        + "\nParameters from \"fugax fit --all\", and their mean errors in % on those data:\n"
        + fits.render()
        + Family.of(compound)
            .note()
            .map(note -> "\n" + TextTable.wrapped("Note: " + note))
            .orElse("");
  }

  private static List<String> shippedRow(
      Model model, FittedParameters fit, double shift, List<Deviation> deviations) {
    List<String> cells = new ArrayList<>();
    cells.add(model.id() + ", " + fit.function().id());
    cells.add(
        Arrays.stream(fit.parameters()).mapToObj(Numbers::brief).collect(Collectors.joining(" ")));
    cells.add(model.isTranslated() ? digits(shift, 4) : "");
    for (Observable observable : PureFluid.FITTED) {
      cells.add(
          deviations.stream()
              .filter(each -> each.observable() == observable)
              .map(each -> fixed(each.mean(), 2))
              .findFirst()
              .orElse("-"));
    }
    return cells;
  }

  private static String range(Deviation deviation) {
    return String.format(Locale.ROOT, "%.1f to %.1f", deviation.coldest(), deviation.hottest());
  }

  private static String digits(double value, int count) {
    return Numbers.brief(
        Double.parseDouble(String.format(Locale.ROOT, "%." + (count - 1) + "e", value)));
  }
}
