package org.fugax.fit;

import java.util.List;
import java.util.Optional;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Species;

/**
 * What a fit made of one compound.
 *
 * @param species with the constants to which the parameters belong, and all that was fitted
 * @param alpha the function's parameters; none if the data had only densities
 * @param shift in m3/mol
 * @param u of He's form
 */
public record FitResult(
    Species species,
    AlphaFunction function,
    List<Estimate> alpha,
    Optional<Estimate> shift,
    Optional<Estimate> u,
    boolean dependsOnZc,
    List<Deviation> deviations,
    List<String> warnings) {

  public double[] parameters() {
    return alpha.stream().mapToDouble(Estimate::value).toArray();
  }

  public Optional<Deviation> deviation(Observable observable) {
    return deviations.stream().filter(each -> each.observable() == observable).findFirst();
  }
}
