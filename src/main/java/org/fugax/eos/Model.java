package org.fugax.eos;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fugax.compound.Compound;
import org.fugax.error.InvalidInputException;

/** A named equation of state: the recipe that turns a compound into the kernel's parameters. */
public record Model(
    String id, String description, String source, Repulsion repulsion, Recipe recipe) {

  /** Gives a compound's parameters, with the user's own alpha and shift where they are given. */
  @FunctionalInterface
  public interface Recipe {
    PureParameters apply(Species species);

    static Recipe of(
        Function<Compound, Form> form,
        Function<Compound, Alpha> alpha,
        ToDoubleFunction<Compound> shift) {
      return species -> {
        Compound compound = species.compound();
        return PureParameters.of(
            form.apply(compound),
            species.alpha().orElseGet(() -> alpha.apply(compound)),
            species.volumeShift().orElseGet(() -> shift.applyAsDouble(compound)));
      };
    }
  }

  /** This model with one family of alpha functions for every compound that names none itself. */
  public Model withAlphaFunction(AlphaFunction function) {
    Recipe changed =
        species -> {
          if (species.alpha().isPresent()) {
            return recipe.apply(species);
          }
          Compound compound = species.compound();
          if (function != AlphaFunction.SOAVE) {
            throw new InvalidInputException(
                "%s has no %s parameters; give them in the compound's \"alpha\" key"
                    .formatted(compound.name(), function.id()));
          }
          Alpha alpha = SoaveSlope.derived(recipe.apply(species).form(), compound);
          return recipe.apply(new Species(compound, Optional.of(alpha), species.volumeShift()));
        };
    return new Model(id, description, source, repulsion, changed);
  }
}
