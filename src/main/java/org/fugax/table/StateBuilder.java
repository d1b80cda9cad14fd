package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fugax.Branch;
import org.fugax.Component;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;
import org.fugax.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one state from the cells of a row or from a command line, and solves it. Its complaints
 * give the cause and the fix; the caller adds the place.
 */
public final class StateBuilder {
  private static final double MIXED_UNITS_TOLERANCE = 0.02;

  private final PropertyPackage fluid;
  private final Map<StateVariable, Quantity> values = new EnumMap<>(StateVariable.class);
  private final double[] amounts;
  private @Nullable Unit amountUnit;
  private boolean mixedUnits;
  private @Nullable PhaseKind root;
  private @Nullable Branch branch;
  private final Set<PhaseKind> allowed = EnumSet.allOf(PhaseKind.class);

  /** A state of this package with nothing specified and every amount zero. */
  public StateBuilder(PropertyPackage fluid) {
    this(fluid, new double[fluid.components().size()]);
  }

  /** A state of this package with these moles and nothing specified. */
  public StateBuilder(PropertyPackage fluid, double[] moles) {
    this.fluid = fluid;
    amounts = moles.clone();
  }

  /** Another state that starts as this one stands. */
  public StateBuilder copy() {
    StateBuilder copy = new StateBuilder(fluid, amounts);
    copy.values.putAll(values);
    copy.amountUnit = amountUnit;
    copy.mixedUnits = mixedUnits;
    copy.root = root;
    copy.branch = branch;
    copy.allowed.retainAll(allowed);
    return copy;
  }

  /** Sets a variable from text such as "25C"; a bare number is in SI. */
  public void set(StateVariable variable, String text) {
    set(variable, Quantity.parse(text, variable.dimension()));
  }

  public void set(StateVariable variable, Quantity quantity) {
    double value = quantity.si();
    Dimension dimension = variable.dimension();
    boolean absolute =
        variable == StateVariable.T || variable == StateVariable.P || variable == StateVariable.V;
    if (absolute && value <= 0) {
      throw new InvalidInputException(
          "must be above 0, but is "
              + Numbers.brief(value)
              + " "
              + (quantity.unit().byMass() ? "m3/kg" : dimension.si().symbol())
              + ". Check the number and its unit.");
    }
    if (dimension == Dimension.FRACTION && (value < 0 || value > 1)) {
      throw new InvalidInputException(
          "must be from 0 to 1, but is "
              + Numbers.brief(value)
              + ". A percentage needs its % sign.");
    }
    values.put(variable, quantity);
  }

  /** Sets the amount of the package's compound with this index from text such as "80%". */
  public void setAmount(int compound, String text) {
    setAmount(compound, Quantity.parse(text, Dimension.AMOUNT));
  }

  @SuppressWarnings("OrphanedFormatString") // "wt%" is a unit.
  void setAmount(int compound, Quantity amount) {
    if (amount.si() < 0) {
      throw new InvalidInputException("an amount cannot be negative. Give 0 or more.");
    }
    amounts[compound] = amount.si();
    if (amount.si() > 0) {
      if (amountUnit != null && amountUnit.byMass() != amount.unit().byMass()) {
        throw new InvalidInputException(
            "some amounts are by mass and some by mole. Give each a unit of the same kind, such as"
                + " kg/h or wt%.");
      }
      mixedUnits |= amountUnit != null && !amountUnit.equals(amount.unit());
      amountUnit = amount.unit();
    }
  }

  /** Asks for the "liquid" or the "vapor" root in place of a flash. */
  public void setPhase(String text) {
    root =
        switch (keyword(text)) {
          case "liquid", "l" -> PhaseKind.LIQUID;
          case "vapor", "vapour", "gas", "v" -> PhaseKind.VAPOR;
          default -> throw notOneOf(text, "liquid or vapor", "for a flash");
        };
  }

  /** Insists on the "normal" or the "retrograde" answer to a vapor fraction. */
  public void setBranch(String text) {
    branch =
        switch (keyword(text)) {
          case "normal" -> Branch.NORMAL;
          case "retrograde" -> Branch.RETROGRADE;
          default -> throw notOneOf(text, "normal or retrograde", "for whichever exists");
        };
  }

  /** Allows only the phases of a list such as "vapor,liquid". */
  public void setAllowedPhases(String text) {
    allowed.clear();
    for (String name : text.split(",", -1)) {
      allowed.add(
          Arrays.stream(PhaseKind.values())
              .filter(kind -> kind.label().equals(keyword(name)))
              .findFirst()
              .orElseThrow(() -> notOneOf(name, "vapor, liquid or liquid2", "for all three")));
    }
  }

  /** The amounts by mole. */
  public double[] amounts() {
    checkAmounts();
    double[] moles = amounts.clone();
    if (amountUnit != null && amountUnit.byMass()) {
      Arrays.setAll(moles, i -> amounts[i] > 0 ? amounts[i] / molarMass(i) : 0);
    }
    return moles;
  }

  /** The value that a variable was given, in SI. */
  public double value(StateVariable variable) {
    return Objects.requireNonNull(values.get(variable)).si();
  }

  /** Throws InvalidInputException if this is no complete state. */
  public void check() {
    double[] moles = amounts();
    if (root == null) {
      specification(moles);
    } else {
      checkRoot();
    }
  }

  /** Flashes the state, or evaluates the root that was asked for. */
  public SolvedState solve() {
    double[] moles = amounts();
    if (root == null) {
      return SolvedState.of(fluid.flash(specification(moles), moles));
    }
    checkRoot();
    return SolvedState.of(fluid.phase(root, value(StateVariable.T), value(StateVariable.P), moles));
  }

  private void checkRoot() {
    if (!values.keySet().equals(Set.of(StateVariable.T, StateVariable.P))) {
      throw new InvalidInputException(
          "a given phase takes T and P alone, but " + given() + ". Give T and P, or no phase.");
    }
  }

  private double molarMass(int compound) {
    Component component = fluid.components().get(compound);
    return component
        .molarMass()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "a unit by mass needs the molar mass of "
                        + quote(component.name())
                        + ". Add its \"molarMass\" to the package, or use units by mole."));
  }

  private double perMole(Quantity quantity, double[] moles) {
    if (!quantity.unit().byMass()) {
      return quantity.si();
    }
    double total = Arrays.stream(moles).sum();
    double molarMass = 0;
    for (int i = 0; i < moles.length; i++) {
      molarMass += moles[i] > 0 ? moles[i] / total * molarMass(i) : 0;
    }
    return quantity.si() * molarMass;
  }

  private void checkAmounts() {
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    if (total == 0) {
      throw new InvalidInputException(
          "every amount is zero. Give at least one compound an amount.");
    }
    // 0.9 beside 10% is one mixture, but 90 beside 10% is a forgotten sign.
    if (mixedUnits && Math.abs(total - 1) > MIXED_UNITS_TOLERANCE) {
      throw new InvalidInputException(
          "the amounts are in different units and add up to "
              + Numbers.brief(total)
              + ", not 1. Give them all in one unit.");
    }
  }

  private Specification specification(double[] moles) {
    if (values.size() != 2) {
      throw new InvalidInputException(
          "a state takes exactly two of T, P, H, S, U, V and VF, but " + given() + ".");
    }
    Iterator<Map.Entry<StateVariable, Quantity>> pair = values.entrySet().iterator();
    Map.Entry<StateVariable, Quantity> first = pair.next();
    Map.Entry<StateVariable, Quantity> second = pair.next();
    Specification specification =
        Specification.of(
                first.getKey().variable(), perMole(first.getValue(), moles),
                second.getKey().variable(), perMole(second.getValue(), moles))
            .withPhases(allowed);
    return branch == null ? specification : specification.withBranch(branch);
  }

  private String given() {
    List<String> symbols = values.keySet().stream().map(StateVariable::name).toList();
    return switch (symbols.size()) {
      case 0 -> "none is given";
      case 1 -> "only " + symbols.get(0) + " is given";
      default -> String.join(", ", symbols) + " are given";
    };
  }

  private static String keyword(String text) {
    return UserText.trim(text).toLowerCase(Locale.ROOT);
  }

  private static InvalidInputException notOneOf(String text, String choices, String otherwise) {
    return new InvalidInputException(
        quote(text) + " is not known. Write " + choices + ", or leave it out " + otherwise + ".");
  }
}
