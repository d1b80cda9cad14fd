package org.fugax.eos.catalog;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.math.Jet;

/** A model with van der Waals repulsion, put together from a form, an alpha and a translation. */
record CubicRecipe(String modelId, FormRule formRule, AlphaRule alphaRule, boolean isTranslated)
    implements Model.Recipe {

  @FunctionalInterface
  interface FormRule {
    Form of(Subject subject);

    /** The form with a user's own u. */
    default Form of(Subject subject, double u) {
      throw subject.refusal("only the model he takes a compound's \"u\"; remove the key");
    }

    default Compound constants(Compound compound) {
      return compound;
    }
  }

  @FunctionalInterface
  interface AlphaRule {
    Alpha of(Subject subject, Form form);
  }

  CubicRecipe withAlpha(AlphaRule rule) {
    return new CubicRecipe(modelId, formRule, rule, isTranslated);
  }

  @Override
  public Compound constants(Compound compound) {
    return formRule.constants(compound);
  }

  @Override
  public PureParameters apply(Species species) {
    Subject subject = new Subject(modelId, constants(species));
    Form form = form(subject, species.u());
    Alpha alpha = species.alpha().isPresent() ? species.alpha().get() : alphaRule.of(subject, form);
    AlphaTrend.limitWhereItRises(subject, alpha);
    double shift = species.volumeShift().orElse(0);
    if (species.volumeShift().isEmpty() && species.compound().isCut()) {
      shift = CutShift.of(subject, Repulsion.VAN_DER_WAALS, form, alpha, tr -> Jet.constant(1));
    } else if (isTranslated && species.volumeShift().isEmpty()) {
      shift = Translation.of(subject, form, alpha);
    }
    return subject.parameters(form, alpha, Optional.empty(), shift);
  }

  Form form(Species species) {
    return form(new Subject(modelId, constants(species)), species.u());
  }

  private Form form(Subject subject, OptionalDouble u) {
    return u.isPresent() ? formRule.of(subject, u.getAsDouble()) : formRule.of(subject);
  }
}
