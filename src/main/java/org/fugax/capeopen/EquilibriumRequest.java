package org.fugax.capeopen;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugax.Branch;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.text.UserText;

/** The arguments of CalcEquilibrium, understood and found to be a flash that we solve. */
record EquilibriumRequest(Item first, Item second, Optional<Branch> branch) {

  /** One specification: the property and phase as the host spelt them, and what they fix. */
  record Item(Variable variable, String property, String phase) {
    boolean isPhaseFraction() {
      return variable == Variable.VAPOR_FRACTION || variable == Variable.MASS_VAPOR_FRACTION;
    }

    boolean isLiquidFraction() {
      return isPhaseFraction() && PhaseLabel.require(phase) == PhaseLabel.LIQUID;
    }

    boolean isExtensive() {
      return !isPhaseFraction()
          && variable != Variable.TEMPERATURE
          && variable != Variable.PRESSURE;
    }

    boolean includesFormation() {
      return property.equalsIgnoreCase("enthalpyF") || property.equalsIgnoreCase("entropyF");
    }
  }

  static EquilibriumRequest of(List<String> first, List<String> second, String solutionType) {
    Item one = item(first);
    Item other = item(second);
    if (!Specification.supports(one.variable(), other.variable())) {
      throw CapeError.LIMITED_IMPL.because(
          "Fugax does not flash at given "
              + one.property()
              + " and "
              + other.property()
              + ". Specify the temperature or the pressure, and one other property.");
    }
    Optional<Branch> branch =
        switch (solutionType.toLowerCase(Locale.ROOT)) {
          case "", "unspecified" -> Optional.empty();
          case "normal" -> Optional.of(Branch.NORMAL);
          case "retrograde" -> Optional.of(Branch.RETROGRADE);
          default ->
              throw CapeError.INVALID_ARGUMENT.because(
                  "The solution type is "
                      + UserText.quote(solutionType)
                      + "; it must be Unspecified, Normal or Retrograde.");
        };
    return new EquilibriumRequest(one, other, branch);
  }

  boolean fixes(Variable variable) {
    return first.variable() == variable || second.variable() == variable;
  }

  /** Whether the package has the data that these specifications need. */
  boolean suits(PropertyRoutine properties) {
    for (Item item : List.of(first, second)) {
      boolean known =
          switch (item.variable()) {
            case ENTHALPY, ENTROPY, INTERNAL_ENERGY -> properties.offers(item.property());
            case MASS_VAPOR_FRACTION -> properties.offers("molecularWeight");
            default -> true;
          };
      if (!known) {
        return false;
      }
    }
    return true;
  }

  static void requireDefined(List<String> entries) {
    if (entries.isEmpty() || entries.get(0).isEmpty()) {
      throw malformed(entries);
    }
  }

  private static CapeException malformed(List<String> entries) {
    return CapeError.INVALID_ARGUMENT.because(
        "A flash specification holds a property, a basis and a phase, not "
            + UserText.quote(String.join(", ", entries))
            + ".");
  }

  /** Some hosts leave out the basis, the phase or both. */
  private static Item item(List<String> entries) {
    requireDefined(entries);
    if (entries.size() > 4) {
      throw malformed(entries);
    }
    String property = entries.get(0);
    String basis = entries.size() > 1 ? entries.get(1) : Material.NO_BASIS;
    String phase = entries.size() > 2 ? entries.get(2) : "";
    if (entries.size() == 2
        && (basis.equalsIgnoreCase(Material.OVERALL) || PhaseLabel.find(basis).isPresent())) {
      phase = basis;
      basis = Material.NO_BASIS;
    }
    if (phase.isEmpty() || phase.equalsIgnoreCase("undefined")) {
      phase =
          property.equalsIgnoreCase(Material.PHASE_FRACTION)
              ? PhaseLabel.VAPOR.id()
              : Material.OVERALL;
    }
    boolean overall = phase.equalsIgnoreCase(Material.OVERALL);
    if (entries.size() == 4 && !entries.get(3).isEmpty()) {
      throw unsupported(property + " of " + entries.get(3));
    }
    if (property.equalsIgnoreCase(Material.PHASE_FRACTION)) {
      if (PhaseLabel.require(phase) == PhaseLabel.LIQUID2) {
        throw unsupported(property + " of " + phase);
      }
      return new Item(phaseFraction(basis), property, phase);
    }
    if (!overall) {
      throw unsupported(property + " of " + PhaseLabel.require(phase).id());
    }
    Variable variable =
        switch (property.toLowerCase(Locale.ROOT)) {
          case "temperature" -> Variable.TEMPERATURE;
          case "pressure" -> Variable.PRESSURE;
          case "enthalpy", "enthalpyf", "enthalpynf" -> Variable.ENTHALPY;
          case "entropy", "entropyf", "entropynf" -> Variable.ENTROPY;
          case "internalenergy", "energy" -> Variable.INTERNAL_ENERGY;
          case "volume" -> Variable.VOLUME;
          default -> throw unsupported(property);
        };
    return new Item(variable, property, phase);
  }

  private static Variable phaseFraction(String basis) {
    return switch (basis.toLowerCase(Locale.ROOT)) {
      case "", "undefined", Material.MOLE -> Variable.VAPOR_FRACTION;
      case Material.MASS -> Variable.MASS_VAPOR_FRACTION;
      default ->
          throw CapeError.INVALID_ARGUMENT.because(
              "The basis of a phase fraction is Mole or Mass, not " + UserText.quote(basis) + ".");
    };
  }

  private static CapeException unsupported(String what) {
    return CapeError.LIMITED_IMPL.because(
        "Fugax does not flash at a given "
            + UserText.quote(what)
            + ". Specify the overall temperature, pressure, enthalpy, entropy, internalEnergy or"
            + " volume, or the phaseFraction of Vapor.");
  }
}
