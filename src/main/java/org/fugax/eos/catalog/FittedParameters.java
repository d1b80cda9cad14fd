package org.fugax.eos.catalog;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;

/** One compound's row in a table of shipped parameters, as "fugax fit --all" writes it. */
public final class FittedParameters {
  private final AlphaFunction function;
  private final String[] cells;

  private FittedParameters(AlphaFunction function, String[] cells) {
    this.function = function;
    this.cells = cells;
  }

  /**
   * Empty unless the parameters were fitted for this form and function, and for this compound with
   * the very constants that it has.
   */
  public static Optional<FittedParameters> find(
      Compound compound, Form form, AlphaFunction function) {
    Optional<Compound> known = BuiltIn.unchanged(compound);
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> table = table(form, function, known.get());
    Optional<String[]> row =
        table.isEmpty()
            ? Optional.empty()
            : BuiltIn.row("fitted/".concat(table.get()).concat(".tsv"), known.get().name());
    return row.isEmpty()
        ? Optional.empty()
        : Optional.of(new FittedParameters(function, row.get()));
  }

  /** Twu's tables are named for their models, and the others, all for PR, for their functions. */
  private static Optional<String> table(Form form, AlphaFunction function, Compound compound) {
    if (function != AlphaFunction.TWU91) {
      return form.equals(Forms.PENG_ROBINSON) ? Optional.of(function.id()) : Optional.empty();
    } else if (form.equals(Forms.PENG_ROBINSON)) {
      return Optional.of("tc-pr");
    } else if (form.equals(Forms.REDLICH_KWONG)) {
      return Optional.of("tc-rk");
    } else if (form.equals(Forms.OPTIM)) {
      return Optional.of("tc-optim");
    } else if (form.equals(Forms.VAN_DER_WAALS)) {
      return Optional.of("tc-vdw");
    }
    return form.equals(Forms.schmidtWenzel(new Subject("tc-sw", compound)))
        ? Optional.of("tc-sw")
        : Optional.empty();
  }

  public AlphaFunction function() {
    return function;
  }

  public double[] parameters() {
    String[] words = cells[0].split(" ", -1);
    double[] values = new double[words.length];
    for (int k = 0; k < words.length; k++) {
      values[k] = Double.parseDouble(words[k]);
    }
    return values;
  }

  public Alpha alpha() {
    return function.with(parameters());
  }

  /** The data's volume of saturated liquid at 0.8 Tc, m3/mol, which sets every translation. */
  OptionalDouble liquidVolume() {
    return cells[1].isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(1));
  }

  /** The fit's mean absolute deviation in vapor pressure, %. */
  double pressureError() {
    return number(2);
  }

  /** The same in the enthalpy of vaporization; zero where there are no data. */
  double enthalpyError() {
    return cells[3].isEmpty() ? 0 : number(3);
  }

  private double number(int column) {
    return Double.parseDouble(cells[column]);
  }
}
