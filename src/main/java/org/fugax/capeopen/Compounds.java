package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.phase.Property;
import org.fugax.phase.PureProperty;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * ICapeThermoCompounds. It describes the whole package and never looks at the material, so a host
 * may call it from any thread, even from inside one of our calls.
 */
public final class Compounds {
  private final PropertyPackage thermo;
  private final List<String> ids;
  private volatile @Nullable Listing listing;

  Compounds(PropertyPackage thermo) {
    this.thermo = thermo;
    ids = thermo.components().stream().map(Component::name).toList();
  }

  /**
   * Values at index property * compounds + compound, each a String or a Double. A missing one is
   * NaN, and the host then gets the values as well as the error.
   */
  public record Table(List<Object> values, Optional<CapeException> gap) {
    public double[] numbers() {
      double[] numbers = new double[values.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (Double) values.get(i);
      }
      return numbers;
    }

    public void throwIfGap() {
      if (gap.isPresent()) {
        throw gap.get();
      }
    }
  }

  /** What GetCompoundList gives beside the ids. Hosts ask for it inside every SetMaterial. */
  public record Listing(
      List<String> formulae,
      Table boilingPoints,
      Table molecularWeights,
      List<String> casNumbers) {}

  public List<String> ids() {
    return ids;
  }

  public Listing listing() {
    Listing known = listing;
    if (known == null) {
      known =
          new Listing(
              thermo.components().stream().map(compound -> compound.formula().orElse("")).toList(),
              constants(List.of(CompoundConstant.BOILING_POINT.id()), List.of()),
              constants(List.of(CompoundConstant.MOLECULAR_WEIGHT.id()), List.of()),
              thermo.components().stream().map(compound -> compound.cas().orElse("")).toList());
      listing = known;
    }
    return known;
  }

  /**
   * A .NET host loses a whole table to one gap, so a rarer constant is listed only if all have it.
   * A usual one is listed if any has.
   */
  public List<String> constantNames() {
    return Stream.of(CompoundConstant.values())
        .filter(
            constant -> {
              Table table = constants(List.of(constant.id()), List.of());
              return table.gap().isEmpty()
                  || (constant.isUsual()
                      && table.values().stream().anyMatch(value -> !value.equals(Double.NaN)));
            })
        .map(CompoundConstant::id)
        .toList();
  }

  public List<String> temperatureDependentNames() {
    boolean hasCp = thermo.propertyNames().contains(Property.HEAT_CAPACITY_CP.id());
    boolean hasMass = thermo.propertyNames().contains(Property.VISCOSITY.id());
    return dependentNames(false).stream()
        .filter(name -> hasMass || !PureProperty.require(name).needsMolarMass())
        .filter(name -> hasCp || !PureProperty.require(name).needsIdealGasCp())
        .toList();
  }

  public List<String> pressureDependentNames() {
    return dependentNames(true);
  }

  private static List<String> dependentNames(boolean ofPressure) {
    return PureProperty.names().stream()
        .filter(name -> PureProperty.require(name).isOfPressure() == ofPressure)
        .toList();
  }

  /** No ids means every compound of the package, here and below. */
  public Table constants(List<String> names, List<String> chosen) {
    return table(
        names,
        chosen,
        name -> {
          CompoundConstant constant =
              Names.require(
                  name, CompoundConstant.values(), CapeError.LIMITED_IMPL, "compound constant");
          return compound -> constant.of(thermo, compound);
        });
  }

  public Table temperatureDependent(List<String> names, double temperature, List<String> chosen) {
    return dependent(names, false, temperature, chosen);
  }

  public Table pressureDependent(List<String> names, double pressure, List<String> chosen) {
    return dependent(names, true, pressure, chosen);
  }

  private Table dependent(
      List<String> names, boolean ofPressure, double value, List<String> chosen) {
    String variable = ofPressure ? "pressure" : "temperature";
    if (!(value > 0 && Double.isFinite(value))) {
      CapeError error = Double.isNaN(value) ? CapeError.INVALID_ARGUMENT : CapeError.OUT_OF_BOUNDS;
      throw error.because(
          "The " + variable + " is " + Numbers.brief(value) + "; it must be above 0, in SI units.");
    }
    return table(
        names,
        chosen,
        name -> {
          if (PureProperty.find(name)
              .filter(found -> found.isOfPressure() == ofPressure)
              .isEmpty()) {
            throw CapeError.LIMITED_IMPL.because(
                Names.unknown(variable + "-dependent property", name, dependentNames(ofPressure)));
          }
          return compound -> Optional.of(thermo.pureProperty(name, compound, value));
        });
  }

  private Table table(
      List<String> names, List<String> chosen, Function<String, IntFunction<Optional<?>>> lookUps) {
    int[] compounds =
        chosen.isEmpty()
            ? IntStream.range(0, ids.size()).toArray()
            : chosen.stream().mapToInt(id -> indexOf(id, CapeError.INVALID_ARGUMENT)).toArray();
    List<Object> values = new ArrayList<>();
    Optional<CapeException> gap = Optional.empty();
    for (String name : Names.atLeastOne(names)) {
      IntFunction<Optional<?>> lookUp = lookUps.apply(name);
      for (int compound : compounds) {
        Optional<?> value = Optional.empty();
        String reason = "";
        try {
          value = lookUp.apply(compound);
        } catch (FugaxException failure) {
          reason = " " + failure.getMessage();
        }
        values.add(value.isPresent() ? value.get() : Double.NaN);
        if (value.isEmpty() && gap.isEmpty()) {
          gap =
              Optional.of(
                  CapeError.PROPERTY_NOT_AVAILABLE.because(
                      "There is no "
                          + name
                          + " for "
                          + UserText.quote(ids.get(compound))
                          + "."
                          + reason));
        }
      }
    }
    return new Table(values, gap);
  }

  int indexOf(String id, CapeError ifUnknown) {
    return thermo
        .indexOf(id)
        .orElseThrow(
            () ->
                ifUnknown.because(
                    "The package "
                        + UserText.quote(thermo.name())
                        + " has no compound "
                        + UserText.quote(id)
                        + ". Add it in the package's editor, or use only these: "
                        + UserText.printable(String.join(", ", ids()))
                        + "."));
  }
}
