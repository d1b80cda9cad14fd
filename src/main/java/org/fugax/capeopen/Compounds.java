package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/**
 * ICapeThermoCompounds. It describes the whole package and never looks at the material, so a host
 * may call it from any thread, even from inside one of our calls.
 */
public final class Compounds {
  private final PropertyPackage thermo;

  Compounds(PropertyPackage thermo) {
    this.thermo = thermo;
  }

  /**
   * Values at index property * compounds + compound, each a String or a Double. A missing one is
   * NaN, and the host then gets the values as well as the error.
   */
  public record Table(List<Object> values, Optional<CapeException> gap) {
    public double[] numbers() {
      return values.stream().mapToDouble(value -> (Double) value).toArray();
    }
  }

  public List<String> ids() {
    return thermo.components().stream().map(Component::name).toList();
  }

  public List<String> formulae() {
    return thermo.components().stream().map(compound -> compound.formula().orElse("")).toList();
  }

  public List<String> casNumbers() {
    return thermo.components().stream().map(compound -> compound.cas().orElse("")).toList();
  }

  public double[] boilingPoints() {
    return constants(List.of(CompoundConstant.BOILING_POINT.id()), List.of()).numbers();
  }

  public double[] molecularWeights() {
    return constants(List.of(CompoundConstant.MOLECULAR_WEIGHT.id()), List.of()).numbers();
  }

  public List<String> constantNames() {
    return Names.of(CompoundConstant.values());
  }

  public List<String> temperatureDependentNames() {
    return Names.of(PureProperty.ofTemperature());
  }

  public List<String> pressureDependentNames() {
    return Names.of(PureProperty.ofPressure());
  }

  /** No ids means every compound of the package, here and below. */
  public Table constants(List<String> names, List<String> ids) {
    return table(
        names,
        CompoundConstant.values(),
        "compound constant",
        ids,
        (constant, compound) -> constant.of(thermo.components().get(compound)));
  }

  public Table temperatureDependent(List<String> names, double temperature, List<String> ids) {
    return dependent(names, PureProperty.ofTemperature(), "temperature", temperature, ids);
  }

  public Table pressureDependent(List<String> names, double pressure, List<String> ids) {
    return dependent(names, PureProperty.ofPressure(), "pressure", pressure, ids);
  }

  private Table dependent(
      List<String> names, PureProperty[] known, String variable, double value, List<String> ids) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw CapeError.INVALID_ARGUMENT.because(
          "The " + variable + " is " + Numbers.brief(value) + "; it must be above 0, in SI units.");
    }
    return table(
        names,
        known,
        variable + "-dependent property",
        ids,
        (property, compound) -> Optional.of(property.of(thermo, compound, value)));
  }

  private <T extends Names.Named> Table table(
      List<String> names,
      T[] known,
      String what,
      List<String> ids,
      BiFunction<T, Integer, Optional<?>> lookUp) {
    int[] compounds =
        ids.isEmpty()
            ? IntStream.range(0, thermo.components().size()).toArray()
            : ids.stream().mapToInt(id -> indexOf(id, CapeError.INVALID_ARGUMENT)).toArray();
    List<Object> values = new ArrayList<>();
    Optional<CapeException> gap = Optional.empty();
    for (String name : names) {
      T property = Names.require(name, known, CapeError.LIMITED_IMPL, what);
      for (int compound : compounds) {
        Optional<?> value = Optional.empty();
        String reason = "";
        try {
          value = lookUp.apply(property, compound);
        } catch (FugaxException failure) {
          reason = " " + failure.getMessage();
        }
        values.add(value.isPresent() ? value.get() : Double.NaN);
        if (value.isEmpty() && gap.isEmpty()) {
          String owner = UserText.quote(thermo.components().get(compound).name());
          gap =
              Optional.of(
                  CapeError.PROPERTY_NOT_AVAILABLE.because(
                      "There is no " + property.id() + " for " + owner + "." + reason));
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
                        + ". Add it to the package's file, or use only these: "
                        + UserText.printable(String.join(", ", ids()))
                        + "."));
  }
}
