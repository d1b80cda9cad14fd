package org.fugax.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.eos.Physics;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.SaturationTable;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

/** A way to fit compounds: He's u where it applies, then the alpha, then the volume shift. */
public record Regression(
    Model model,
    AlphaFunction function,
    Weights weights,
    Constraint constraint,
    boolean translates) {

  /** A mean deviation, in %, that points to the data rather than to the model. */
  private static final double SUSPECT = 20;

  public Regression {
    if (function == AlphaFunction.SOAVE && constraint == Constraint.CONSISTENT) {
      throw new InvalidInputException(
          "Soave's alpha always turns upward, so it cannot be consistent; choose another alpha, or"
              + " fit without that constraint");
    }
  }

  /** The recipe of the shipped translated-consistent models. */
  static Regression translatedConsistent(Model model) {
    return new Regression(
        model, AlphaFunction.TWU91, Weights.BALANCED, Constraint.CONSISTENT, true);
  }

  /**
   * As {@link #fit}, for data that may be in the wrong units: refuses a fit that is no fit at all.
   */
  public FitResult fitUsersData(Species given, FluidData data) {
    FitResult result = fit(given, data);
    for (Deviation each : result.deviations()) {
      double limit = each.observable() == Observable.VAPOR_PRESSURE ? 50 : 90;
      if (weights.of(each.observable()) > 0 && !(each.mean() < limit)) {
        throw new InvalidInputException(
            miss(given.compound(), each)
                + "; check the data's units (bare numbers are in SI), and Tc and Pc");
      }
    }
    return result;
  }

  public FitResult fit(Compound given, FluidData measured) {
    return fit(Species.of(given), measured);
  }

  /** An alpha, shift or u that is given and not fitted stays, and the rest is fitted around it. */
  public FitResult fit(Species given, FluidData measured) {
    Compound compound = model.recipe().constants(given.compound());
    FluidData data = measured.below(compound.tc());
    boolean hasVolumes = data.has(Observable.LIQUID_VOLUME);
    boolean hasPressures = data.has(Observable.VAPOR_PRESSURE) && weights.pressure() > 0;
    boolean shiftOnly =
        hasVolumes
            && data.of(Observable.LIQUID_VOLUME).size() == data.points().size()
            && translates;
    List<String> warnings = new ArrayList<>();
    Species species = given.withCompound(compound);
    Optional<Estimate> u = Optional.empty();
    boolean he = model.id().equals(Models.HE_ID);
    if (he && hasVolumes && hasPressures) {
      u = Optional.of(new HeFit(model, compound, data).solve());
      species = species.withU(u.get().value());
    }
    Form form = model.form(species);
    List<Estimate> alpha = List.of();
    if (!shiftOnly) {
      AlphaFit fit = new AlphaFit(compound, form, data, function, weights, constraint);
      double[] parameters = fit.solve();
      alpha = fit.estimates(parameters);
      species = species.withAlpha(function.with(parameters));
      if (!hasPressures) {
        warnings.add(compound.name() + ": no vapor pressures were fitted, so they may be far off");
      }
    }
    PureParameters unshifted = new PureFluid(model, species).parameters();
    Optional<Estimate> shift = Optional.empty();
    if (translates && hasVolumes) {
      shift = Optional.of(shift(compound, data, unshifted));
    } else if (translates) {
      warnings.add(compound.name() + ": the data have no liquid volumes to fit a volume shift to");
    }
    if (translates || model.isTranslated()) {
      species =
          species.withVolumeShift(
              shift.map(Estimate::value).orElse(translates ? unshifted.shift() : 0));
    }
    List<Deviation> deviations = new PureFluid(model, species).deviations(data);
    deviations.forEach(each -> doubt(compound, each).ifPresent(warnings::add));
    return new FitResult(
        species, function, alpha, shift, u, he && !shiftOnly, deviations, warnings);
  }

  /** Its error is the spread of the shifts that the single points ask for, over root n. */
  private static Estimate shift(Compound compound, FluidData data, PureParameters pure) {
    ReducedPoints volumes = new ReducedPoints(compound, data, Observable.LIQUID_VOLUME);
    SaturationTable table = new SaturationTable(pure.form());
    double shift = volumes.shift(table, pure.alpha());
    double unit = Physics.R * compound.tc() / compound.pc();
    if (!(shift > -0.25 && shift < pure.form().omegaB())) {
      throw new InvalidInputException(
          "%s: the liquid volumes ask for an impossible shift, %s m3/mol; check their unit"
              .formatted(compound.name(), Numbers.brief(shift * unit)));
    }
    int n = volumes.size();
    double squares =
        IntStream.range(0, n)
            .mapToDouble(k -> volumes.error(k, table, pure.alpha()) * volumes.value(k) - shift)
            .map(miss -> miss * miss)
            .sum();
    OptionalDouble error =
        n > 1 ? OptionalDouble.of(unit * Math.sqrt(squares / (n - 1) / n)) : OptionalDouble.empty();
    return new Estimate("volumeShift", Double.parseDouble(Numbers.brief(shift * unit)), error);
  }

  private Optional<String> doubt(Compound compound, Deviation deviation) {
    if (weights.of(deviation.observable()) == 0 || deviation.mean() < SUSPECT) {
      return Optional.empty();
    }
    return Optional.of(miss(compound, deviation) + "; if the data are yours, check their units");
  }

  private static String miss(Compound compound, Deviation deviation) {
    return "%s: the fit misses %s by %s %% on average"
        .formatted(
            compound.name(),
            deviation.observable().symbol(),
            Numbers.brief(Math.rint(deviation.mean())));
  }
}
