package org.fugax;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fugax.compound.AqueousShare;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageFile;
import org.fugax.definition.PackageKey;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Root;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.Diagrams;
import org.fugax.flash.FlashEngine;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.diagram.DiagramRange;
import org.fugax.flash.state.Axis;
import org.fugax.math.AllCores;
import org.fugax.phase.Amounts;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.Property;
import org.fugax.phase.PureProperty;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A model with its compounds: the one door to every calculation. It is immutable, and any number of
 * threads may share it. An answer never depends on earlier calls.
 *
 * <p>Amounts are in the package's order and in any unit of moles; they are normalised, and may be
 * zero. Every failure is a {@link org.fugax.error.FugaxException}.
 */
public final class PropertyPackage {
  private final PackageDefinition definition;
  private final List<Compound> compounds;
  private final List<Component> components;
  private final PhaseModel phases;
  private final FlashEngine engine;
  private final @Nullable AqueousShare aqueous;

  private PropertyPackage(PackageDefinition definition) {
    this(definition, definition.eos());
  }

  /** Calculates with the given model of the package's compounds. */
  PropertyPackage(PackageDefinition definition, HelmholtzModel model) {
    this.definition = definition;
    compounds = definition.eos().compounds();
    components = compounds.stream().map(Component::new).toList();
    phases = new PhaseModel(model);
    engine = new FlashEngine(phases, definition.maxPhases(), hasAqueousPhase());
    aqueous = hasAqueousPhase() ? new AqueousShare(compounds) : null;
  }

  /** Reads a package file. */
  public static PropertyPackage load(Path file) {
    return new PropertyPackage(PackageFile.read(file));
  }

  /** Reads the text of a package file. */
  public static PropertyPackage parse(String json) {
    return new PropertyPackage(PackageFile.parse(json, "package text"));
  }

  /** A package of compounds from the database, by name, synonym, CAS number or formula. */
  public static PropertyPackage of(String model, List<String> compounds) {
    return new PropertyPackage(PackageFile.of(model, compounds));
  }

  /**
   * The text of a package file that holds every number which this package uses. It gives the same
   * results after the database or the shipped parameters have changed.
   */
  public String toJson() {
    return definition.json();
  }

  public String name() {
    return definition.name();
  }

  /** The model's id. */
  public String model() {
    return phases.eos().modelId();
  }

  /**
   * Whether a liquid that is more than half water, glycol and methanol by mass is always {@link
   * PhaseKind#LIQUID2}, even alone: the key {@code aqueousPhase}.
   */
  public boolean hasAqueousPhase() {
    return definition.isOn(PackageKey.AQUEOUS_PHASE);
  }

  /** This package with the key {@code aqueousPhase}, which changes names and no numbers. */
  public PropertyPackage withAqueousPhase() {
    return new PropertyPackage(definition.switchedOn(PackageKey.AQUEOUS_PHASE), phases.eos());
  }

  public List<Component> components() {
    return components;
  }

  /** What to beware of in every state of this package. */
  public List<String> warnings() {
    return definition.warnings();
  }

  /** Where the model stops holding for a compound: the warnings that a state beyond there gets. */
  public List<String> limits() {
    return definition.eos().limits();
  }

  /** The names that {@link Phase#property} can compute for any mixture of this package. */
  public List<String> propertyNames() {
    return Property.names(compounds);
  }

  /** The place of a compound, by its name here or by any name that the database has for it. */
  public OptionalInt indexOf(String name) {
    return CompoundDatabase.placeOf(name, compounds);
  }

  public FlashResult flashTP(double temperature, double pressure, double[] amounts) {
    return flash(Variable.TEMPERATURE, temperature, Variable.PRESSURE, pressure, amounts);
  }

  public FlashResult flashPH(double pressure, double enthalpy, double[] amounts) {
    return flash(Variable.PRESSURE, pressure, Variable.ENTHALPY, enthalpy, amounts);
  }

  public FlashResult flashPS(double pressure, double entropy, double[] amounts) {
    return flash(Variable.PRESSURE, pressure, Variable.ENTROPY, entropy, amounts);
  }

  /** At a molar vapor fraction: 0 gives the bubble pressure, and 1 the dew pressure. */
  public FlashResult flashTVF(double temperature, double vaporFraction, double[] amounts) {
    return flash(
        Variable.TEMPERATURE, temperature, Variable.VAPOR_FRACTION, vaporFraction, amounts);
  }

  /** At a molar vapor fraction: 0 gives the bubble temperature, and 1 the dew temperature. */
  public FlashResult flashPVF(double pressure, double vaporFraction, double[] amounts) {
    return flash(Variable.PRESSURE, pressure, Variable.VAPOR_FRACTION, vaporFraction, amounts);
  }

  /** Finds the state of least Gibbs energy that meets a specification. */
  public FlashResult flash(Specification specification, double[] amounts) {
    return flash(specification, amounts, null);
  }

  /**
   * The same from an earlier result, which is quicker if that is near. Any guess is harmless, and
   * null is none: the stability test still runs, and the answer differs only by the solvers'
   * tolerance.
   */
  public FlashResult flash(
      Specification specification, double[] amounts, @Nullable FlashResult guess) {
    Guess start = guess == null ? specification.guess : Guess.of(guess.equilibrium);
    return new FlashResult(engine.flash(specification.request, fractions(amounts), start));
  }

  /**
   * Flashes many states on all cores. The outcomes are in the states' order and have the bits of
   * single flashes; a state that fails does not disturb the others.
   *
   * @param amounts one feed for each state, or a single one for all
   */
  public List<FlashOutcome> flashAll(Specification[] specifications, double[]... amounts) {
    if (amounts.length != 1 && amounts.length != specifications.length) {
      throw new InvalidInputException(
          "%s feeds were given for %s states; give one for each, or one for all"
              .formatted(amounts.length, specifications.length));
    }
    FlashOutcome[] outcomes = new FlashOutcome[specifications.length];
    AllCores.run(
        outcomes.length,
        i -> {
          try {
            double[] feed = amounts[amounts.length == 1 ? 0 : i];
            outcomes[i] = new FlashOutcome(flash(specifications[i], feed), null);
          } catch (FugaxException failure) {
            outcomes[i] = new FlashOutcome(null, failure);
          }
        });
    return List.of(outcomes);
  }

  /**
   * One phase at a given composition, with no flash: the vapor is the equation's largest volume and
   * a liquid its smallest. Where the equation has only one, every kind gets it. In a package with
   * an aqueous phase, a liquid's composition decides which of the two kinds it is.
   */
  public Phase phase(PhaseKind kind, double temperature, double pressure, double[] amounts) {
    Axis.checkState(temperature, pressure);
    Root root =
        switch (kind) {
          case VAPOR -> Root.VAPOR;
          case LIQUID, LIQUID2 -> Root.LIQUID;
        };
    double[] x = fractions(amounts);
    PhaseKind named = kind;
    if (aqueous != null && kind != PhaseKind.VAPOR) {
      named = aqueous.isMostOf(x) ? PhaseKind.LIQUID2 : PhaseKind.LIQUID;
    }
    return new Phase(named, 1, phases.state(temperature, pressure, x, root));
  }

  /**
   * A property of one compound alone, from the package's own equation, by its name in CAPE-OPEN
   * 1.1: {@code vaporPressure} or {@code heatOfVaporization.Dtemperature} at a temperature in K,
   * {@code boilingPointTemperature} at a pressure in Pa. A liquid is saturated.
   */
  public double pureProperty(String name, int compound, double condition) {
    if (compound < 0 || compound >= compounds.size()) {
      throw new InvalidInputException(
          "there is no compound %s; give 0 to %s".formatted(compound, compounds.size() - 1));
    }
    PureProperty property = PureProperty.require(name);
    Quantity given = property.isOfPressure() ? Quantity.PRESSURE : Quantity.TEMPERATURE;
    given.check(condition);
    (property.isOfPressure() ? Axis.PRESSURE : Axis.TEMPERATURE).check(condition);
    double[] alone = new double[compounds.size()];
    alone[compound] = 1;
    Request boiling = Request.of(given, condition, Quantity.VAPOR_FRACTION, 0);
    return PureProperty.evaluate(
        name,
        phases,
        compound,
        condition,
        () -> engine.flash(boiling, alone).parts().stream().map(Equilibrium.Part::state).toList());
  }

  /** The P-T envelope from 0.1 to 1000 bar. */
  public PhaseDiagram envelope(double[] amounts) {
    return envelope(amounts, DiagramRange.LOWEST_PRESSURE, DiagramRange.HIGHEST_PRESSURE);
  }

  /**
   * The P-T envelope between two pressures in Pa, the lower of them at most 1 atm, with a quality
   * line for each molar vapor fraction.
   */
  public PhaseDiagram envelope(
      double[] amounts, double lowestPressure, double highestPressure, double... vaporFractions) {
    return new PhaseDiagram(
        new Diagrams(engine)
            .envelope(fractions(amounts), lowestPressure, highestPressure, vaporFractions.clone()));
  }

  /**
   * The critical point, as a state of one phase. Of several it is the least dense, and its warnings
   * name the others. Where there is no stable one, a NoSolutionException says why.
   */
  public FlashResult criticalPoint(double[] amounts) {
    return new FlashResult(new Diagrams(engine).criticalPoint(fractions(amounts)));
  }

  /** The diagram of two of the package's compounds at a temperature in K, up to 1000 bar. */
  public PhaseDiagram pxy(String one, String other, double temperature) {
    return pxy(one, other, temperature, DiagramRange.HIGHEST_PRESSURE);
  }

  /** The same up to a given pressure in Pa. */
  public PhaseDiagram pxy(String one, String other, double temperature, double highestPressure) {
    return new PhaseDiagram(
        new Diagrams(engine).pxy(pair(one, other), temperature, highestPressure));
  }

  /**
   * The diagram of two of the package's compounds at a pressure in Pa, down to three quarters of
   * the lower boiling point.
   */
  public PhaseDiagram txy(String one, String other, double pressure) {
    return new PhaseDiagram(
        new Diagrams(engine).txy(pair(one, other), pressure, OptionalDouble.empty()));
  }

  /** The same down to a given temperature in K. */
  public PhaseDiagram txy(String one, String other, double pressure, double lowestTemperature) {
    return new PhaseDiagram(
        new Diagrams(engine).txy(pair(one, other), pressure, OptionalDouble.of(lowestTemperature)));
  }

  @Override
  public String toString() {
    return name() + " (" + model() + ")";
  }

  private FlashResult flash(Variable one, double a, Variable other, double b, double[] amounts) {
    return flash(Specification.of(one, a, other, b), amounts);
  }

  /** Equal parts of two compounds. */
  private double[] pair(String one, String other) {
    double[] z = new double[compounds.size()];
    for (String name : List.of(one, other)) {
      int index = indexOf(name).orElse(-1);
      if (index < 0 || z[index] > 0) {
        throw new InvalidInputException(
            "%s %s; name two different compounds of the package"
                .formatted(
                    UserText.quote(name), index < 0 ? "is not in the package" : "is named twice"));
      }
      z[index] = 0.5;
    }
    return z;
  }

  private double[] fractions(double[] amounts) {
    return Amounts.fractions(amounts, compounds);
  }
}
