package org.fugax.eos;

import org.fugax.compound.Compound;
import org.fugax.error.InvalidInputException;

/** A named equation of state: the recipe that turns a compound into the kernel's parameters. */
public record Model(
    String id, String description, String source, Repulsion repulsion, Recipe recipe) {

  /** Throws InvalidInputException, naming the compound, for one that the model cannot take. */
  @FunctionalInterface
  public interface Recipe {
    /** A compound's parameters, with the user's own alpha and shift where they are given. */
    PureParameters apply(Species species);

    /** The compound with the constants to which those parameters belong. */
    default Compound constants(Compound compound) {
      return compound;
    }

    default Compound constants(Species species) {
      return species.settled().isPresent() ? species.compound() : constants(species.compound());
    }
  }

  /** This model with one family of alpha functions for every compound that names none itself. */
  public Model withAlphaFunction(AlphaFunction function) {
    return new Model(
        id, description, source, repulsion, cubic().withAlpha(Alphas.fitted(function)));
  }

  /** Whether the model shifts volumes by itself. */
  public boolean isTranslated() {
    return recipe instanceof CubicRecipe cubic && cubic.isTranslated();
  }

  /** The form for a compound, which is all that a fit of the alpha function takes from a model. */
  public Form form(Species species) {
    return cubic().form(species);
  }

  private CubicRecipe cubic() {
    if (recipe instanceof CubicRecipe cubic) {
      return cubic;
    }
    throw new InvalidInputException(
        "the model %s takes no other alpha function, as its covolume follows its own; choose another model"
            .formatted(id));
  }
}
