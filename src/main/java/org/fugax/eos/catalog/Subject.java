package org.fugax.eos.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.eos.Limit;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

/** One compound while a model's parts work on it, with the cautions that they raise. */
final class Subject {
  private final String modelId;
  private final Compound compound;
  private final List<String> warnings = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();

  Subject(String modelId, Compound compound) {
    this.modelId = modelId;
    this.compound = compound;
  }

  Compound compound() {
    return compound;
  }

  double omega() {
    return compound.omega();
  }

  /** Whether the formula has hydrogen beside oxygen or nitrogen: a rough sign of a polar fluid. */
  boolean looksPolar() {
    String formula = compound.formula().orElse("");
    return formula.matches(".*[HD](?![a-z]).*") && formula.matches(".*[ON](?![a-z]).*");
  }

  /** The sentence with the compound and the model before it; its numbers are written briefly. */
  String say(String sentence, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof Double number) {
        shown[i] = Numbers.brief(number);
      }
    }
    return compound.name() + " in " + modelId + ": " + sentence.formatted(shown);
  }

  void warn(String sentence, Object... values) {
    warnings.add(say(sentence, values));
  }

  void limit(Limit limit) {
    limits.add(limit);
  }

  InvalidInputException refusal(String sentence, Object... values) {
    return new InvalidInputException(say(sentence, values));
  }

  PureParameters parameters(Form form, Alpha alpha, Optional<Alpha> covolume, double shift) {
    return new PureParameters(
        form, alpha, covolume, shift, List.copyOf(warnings), List.copyOf(limits));
  }
}
