package org.fugax.eos.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.eos.cubic.VanDerWaalsRule;
import org.fugax.eos.pair.Interaction;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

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

  /** Throws InvalidInputException, naming the compound, if the model cannot take one of them. */
  public EquationOfState equation(List<Species> species, List<Interaction> interactions) {
    List<Compound> compounds = new ArrayList<>();
    List<PureParameters> parameters = new ArrayList<>();
    for (Species each : species) {
      compounds.add(recipe.constants(each));
      PureParameters pure = recipe.apply(each);
      Optional<Species.Cautions> settled = each.settled();
      parameters.add(
          settled.isPresent() ? pure.with(settled.get().warnings(), settled.get().limits()) : pure);
    }
    EquationOfState eos =
        new EquationOfState(
            id,
            repulsion,
            List.copyOf(compounds),
            List.copyOf(parameters),
            new VanDerWaalsRule(compounds.size(), interactions));
    for (int i = 0; i < compounds.size(); i++) {
      if (!(eos.shift(i) < eos.criticalCovolume(i))) {
        throw new InvalidInputException(
            ("%s: the volume shift %s m3/mol would make volumes negative; it must be less than the"
                    + " covolume, %s m3/mol")
                .formatted(
                    compounds.get(i).name(),
                    Numbers.brief(eos.shift(i)),
                    Numbers.brief(eos.criticalCovolume(i))));
      }
    }
    return eos;
  }

  /**
   * The compounds of another equation in this model, untranslated and without interactions. One
   * that this model refuses keeps its alpha function.
   */
  public EquationOfState equationLike(EquationOfState other) {
    List<PureParameters> found = new ArrayList<>();
    for (int i = 0; i < other.size(); i++) {
      Species species = Species.of(other.compounds().get(i)).withVolumeShift(0);
      try {
        found.add(recipe.apply(species));
      } catch (InvalidInputException outOfRange) {
        found.add(recipe.apply(species.withAlpha(other.parameters().get(i).alpha())));
      }
    }
    return new EquationOfState(
        id,
        repulsion,
        other.compounds(),
        List.copyOf(found),
        new VanDerWaalsRule(other.size(), List.of()));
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
