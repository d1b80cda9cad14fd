package org.fugax.petroleum;

import static org.fugax.text.Numbers.brief;
import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A laboratory's list of compounds, cuts and at most one plus fraction, while it is read. */
public final class Composition implements Analysis {
  /** A known compound's molar mass or boiling point in a report is this near the database's. */
  private static final double SAME_COMPOUND = 0.05;

  /** One line of the report, in SI. */
  public record Line(
      String name,
      double amount,
      OptionalDouble boilingPoint,
      OptionalDouble gravity,
      OptionalDouble molarMass) {

    private long properties() {
      return Stream.of(boilingPoint, gravity, molarMass).filter(OptionalDouble::isPresent).count();
    }
  }

  private record Plus(Fraction whole, int carbonNumber) {}

  private final Basis basis;
  private final List<Blend.Known> compounds = new ArrayList<>();
  private final List<Fraction> cuts = new ArrayList<>();
  private final List<String> estimated = new ArrayList<>();
  private final Map<String, String> namesBySubstance = new HashMap<>();
  private @Nullable Plus plus;

  public Composition(Basis basis) {
    this.basis = basis;
  }

  /** Throws InvalidInputException for a line that is neither a known compound nor a cut. */
  public void add(Line line) {
    Optional<Compound> known = CompoundDatabase.find(line.name());
    String substance = known.map(Compound::name).orElse(line.name()).toLowerCase(Locale.ROOT);
    String earlier = namesBySubstance.putIfAbsent(substance, line.name());
    if (earlier != null) {
      throw new InvalidInputException(
          quote(line.name()) + " repeats " + quote(earlier) + ". Add up their amounts in one row.");
    }
    if (known.isPresent()) {
      addCompound(line, known.get());
    } else if (line.amount() > 0) {
      addFraction(line);
    }
  }

  private void addCompound(Line line, Compound known) {
    checkSame(line.molarMass(), known, Constant.MOLAR_MASS);
    checkSame(line.boilingPoint(), known, Constant.BOILING_POINT);
    if (basis == Basis.VOLUME && line.gravity().isEmpty() && line.amount() > 0) {
      throw new InvalidInputException(
          "an amount by liquid volume needs the specific gravity of "
              + quote(line.name())
              + ". Add it; if these are volumes of gas, head the column mol%.");
    }
    double molarMass = known.get(Constant.MOLAR_MASS).orElseThrow();
    compounds.add(
        new Blend.Known(
            known.cas().equals(Optional.of(line.name())) ? known : known.withName(line.name()),
            basis.moles(line.amount(), molarMass, line.gravity().orElse(0))));
  }

  /** Cuts that are numbered C1, C2 and C3 must not become methane, ethane and propane. */
  private static void checkSame(OptionalDouble given, Compound known, Constant constant) {
    double own = known.get(constant).orElse(Double.NaN);
    if (Math.abs(given.orElse(own) / own - 1) > SAME_COMPOUND) {
      throw new InvalidInputException(
          "this name means %s, whose %s is %s %s and not %s. Mend the value, or rename a cut."
              .formatted(
                  known.name(),
                  constant.description(),
                  brief(own),
                  constant.unit(),
                  brief(given.orElseThrow())));
    }
  }

  private void addFraction(Line line) {
    Optional<CarbonGroup> group = CarbonGroup.named(line.name());
    Cut cut =
        line.properties() >= 2
            ? Cut.of(line.boilingPoint(), line.gravity(), line.molarMass())
            : typical(line, group);
    double moles = basis.moles(line.amount(), cut.molarMass(), cut.gravity());
    Fraction fraction = Fraction.of(line.name(), moles, cut);
    if (group.filter(CarbonGroup::isPlus).isEmpty()) {
      cuts.add(fraction);
    } else if (plus == null) {
      PlusFraction.check(fraction, group.get().number());
      plus = new Plus(fraction, group.get().number());
    } else {
      throw new InvalidInputException(
          quote(plus.whole().name()) + " is a plus fraction too. Keep the one that ends the list.");
    }
  }

  private Cut typical(Line line, Optional<CarbonGroup> group) {
    if (group.isEmpty() || (group.get().number() < CarbonGroup.LIGHTEST && !group.get().isPlus())) {
      try {
        CompoundDatabase.require(line.name());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            e.getMessage() + " A cut needs two of the columns Tb, SG and MW.", e);
      }
    }
    if (group.orElseThrow().isPlus() && line.molarMass().isEmpty()) {
      throw new InvalidInputException(
          quote(line.name()) + " needs its molar mass. Give it in a column MW, in g/mol.");
    }
    estimated.add(line.name());
    double molarMass = line.molarMass().orElse(group.get().typicalMolarMass());
    double gravity = line.gravity().orElse(CarbonGroup.typicalGravity(molarMass));
    return Cut.of(line.boilingPoint(), OptionalDouble.of(gravity), OptionalDouble.of(molarMass));
  }

  public boolean hasPlusFraction() {
    return plus != null;
  }

  /**
   * With the plus fraction split, and lumped into at most so many pseudo-components.
   *
   * @param shape of the gamma distribution
   * @param withCuts whether the report's own cuts are lumped with it
   */
  public Blend blend(int count, double shape, boolean withCuts, Consumer<String> warnings) {
    if (!estimated.isEmpty()) {
      warnings.accept(
          "the gravity or molar mass of an average oil is assumed for "
              + String.join(", ", estimated)
              + ". Give both, in columns SG and MW, if they are known.");
    }
    List<Fraction> kept = new ArrayList<>(withCuts ? List.of() : cuts);
    List<Fraction> lumped = new ArrayList<>(withCuts ? cuts : List.of());
    if (plus != null) {
      refuseOverlap(plus);
      lumped.addAll(PlusFraction.split(plus.whole(), plus.carbonNumber(), shape));
    }
    kept.addAll(Lumping.into(count, lumped));
    Blend blend = new Blend(compounds, kept);
    if (!(blend.moles() > 0)) {
      throw new InvalidInputException("every amount is zero. Give at least one.");
    }
    return blend;
  }

  /** Reports repeat their heavy end as a sum, which would be counted twice. */
  private void refuseOverlap(Plus heavyEnd) {
    for (Fraction cut : cuts) {
      if (CarbonGroup.named(cut.name()).map(CarbonGroup::number).orElse(0)
          >= heavyEnd.carbonNumber()) {
        throw new InvalidInputException(
            "%s is listed beside %s, which includes it. Remove one of them."
                .formatted(quote(cut.name()), quote(heavyEnd.whole().name())));
      }
    }
  }
}
