package org.fugax.eos;

import static org.fugax.math.Polynomial.at;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fugax.compound.Compound;
import org.fugax.error.InvalidInputException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.fugax.text.Suggestions;

/** The catalogue of named models. Polynomials are in rising powers of the acentric factor. */
public final class Models {
  public static final String DEFAULT_ID = "tc-pr";
  public static final String UW_ID = "uw";

  private static final Form VDW = Form.uw(0, 0);
  private static final Form RK = Form.uw(1, 0);
  private static final Form PR = Form.uw(2, -1);
  private static final String LE_GUENNEC = "Le Guennec, Privat and Jaubert (2016)";

  private static final List<Model> ALL =
      List.of(
          plain("vdw", "van der Waals", "van der Waals (1873)", VDW, c -> tr -> Jet.constant(1)),
          plain("rk", "Redlich-Kwong", "Redlich and Kwong (1949)", RK, c -> tr -> tr.pow(-0.25)),
          plain("srk", "Soave-Redlich-Kwong", "Soave (1972)", RK, soave(0.480, 1.574, -0.176)),
          plain("pr", "Peng-Robinson", "Peng and Robinson (1976)", PR, Models::pengRobinson),
          plain(
              "pr78",
              "Peng-Robinson, revised for heavy compounds",
              "Robinson and Peng (1978)",
              PR,
              c ->
                  c.omega() <= 0.491
                      ? pengRobinson(c)
                      : soave(0.379642, 1.48503, -0.164423, 0.016666).apply(c)),
          translated(
              "tc-rk",
              "translated-consistent Redlich-Kwong",
              RK,
              twu(new double[] {0.1508, 0.6871, 0.0947}, new double[] {0.8876, -0.2349, 0.1615}),
              shift(0.0096, 0.0172)),
          translated(
              DEFAULT_ID,
              "translated-consistent Peng-Robinson",
              PR,
              twu(new double[] {0.0877, 0.6039, 0.1290}, new double[] {0.8884, -0.2600, 0.1760}),
              shift(-0.0065, 0.0198)));

  private Models() {}

  /** Every model but {@code uw}, which needs its two numbers. */
  public static List<Model> all() {
    return ALL;
  }

  public static Model find(String id) {
    List<String> ids = new ArrayList<>();
    for (Model model : ALL) {
      if (model.id().equalsIgnoreCase(id)) {
        return model;
      }
      ids.add(model.id());
    }
    if (UW_ID.equalsIgnoreCase(id)) {
      throw new InvalidInputException(
          "the model uw needs the numbers \"u\" and \"w\"; give them in a package file");
    }
    ids.add(UW_ID);
    throw new InvalidInputException(
        "unknown model \"%s\"; did you mean \"%s\"? The models are %s"
            .formatted(id, Suggestions.nearest(id, ids).orElseThrow(), String.join(", ", ids)));
  }

  /** The equation with the denominator v^2 + u b v + w b^2 and a Soave alpha. */
  public static Model uw(double u, double w) {
    Form form = Form.uw(u, w);
    return plain(
        UW_ID,
        "u = %s, w = %s".formatted(Numbers.brief(u), Numbers.brief(w)),
        "Pina-Martinez et al.",
        form,
        c -> SoaveSlope.derived(form, c));
  }

  private static Model plain(
      String id, String description, String source, Form form, Function<Compound, Alpha> alpha) {
    Model.Recipe recipe = Model.Recipe.of(c -> form, alpha, c -> 0);
    return new Model(id, description, source, Repulsion.VAN_DER_WAALS, recipe);
  }

  private static Model translated(
      String id,
      String description,
      Form form,
      Function<Compound, Alpha> alpha,
      ToDoubleFunction<Compound> shift) {
    Model.Recipe recipe = Model.Recipe.of(c -> form, alpha, shift);
    return new Model(id, description, LE_GUENNEC, Repulsion.VAN_DER_WAALS, recipe);
  }

  private static Alpha pengRobinson(Compound compound) {
    return soave(0.37464, 1.54226, -0.26992).apply(compound);
  }

  private static Function<Compound, Alpha> soave(double... m) {
    return c -> AlphaFunction.SOAVE.with(at(c.omega(), m));
  }

  private static Function<Compound, Alpha> twu(double[] l, double[] m) {
    return c -> AlphaFunction.TWU91.with(at(c.omega(), l), at(c.omega(), m), 2);
  }

  /** From a polynomial for c Pc/(R Tc). */
  private static ToDoubleFunction<Compound> shift(double... reduced) {
    return c -> at(c.omega(), reduced) * Physics.R * c.tc() / c.pc();
  }
}
