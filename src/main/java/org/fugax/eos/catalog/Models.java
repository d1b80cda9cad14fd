package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fugax.eos.catalog.CubicRecipe.AlphaRule;
import org.fugax.eos.catalog.CubicRecipe.FormRule;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.error.InvalidInputException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.fugax.text.Suggestions;

/**
 * The catalogue of named models. Each is put together when it is asked for, so that a start pays
 * for one only. Polynomials are in rising powers of the acentric factor.
 */
public final class Models {
  public static final String DEFAULT_ID = "tc-pr";
  public static final String UW_ID = "uw";
  public static final String HE_ID = "he";

  private static final List<String> IDS =
      List.of(
          ("vdw rk srk pr pr78 gpr patel-teja schmidt-wenzel harmens-knapp optim optim-untranslated"
                  + " optim-omega t-vdw t-srk t-pr t-optim tc-vdw tc-rk tc-pr tc-sw tc-optim hkm1"
                  + " hkm2 he chen")
              .split(" "));

  private static final String PINA = "Pina-Martinez et al. (2020)";
  private static final String LE_GUENNEC = "Le Guennec, Privat and Jaubert (2016)";
  private static final String HAGHTALAB = "Haghtalab et al. (2010)";

  /** The fluids of Haghtalab et al., Table 1: hydrogen to tetracosane. */
  private static final OmegaRange HKM_RANGE = new OmegaRange(-0.22, 1.08);

  private Models() {}

  /** Every model but {@code uw}, which needs its two numbers. */
  public static List<Model> all() {
    return IDS.stream().map(Models::find).toList();
  }

  public static Model find(String name) {
    String id = name.toLowerCase(Locale.ROOT);
    Entry entry = new Entry(id);
    return switch (id) {
      case "vdw" ->
          entry.of(
              "van der Waals",
              "van der Waals (1873)",
              fixed(Forms.VAN_DER_WAALS),
              (c, form) -> tr -> Jet.constant(1));
      case "rk" ->
          entry.of(
              "Redlich-Kwong",
              "Redlich and Kwong (1949)",
              fixed(Forms.REDLICH_KWONG),
              (c, form) -> tr -> tr.pow(-0.25));
      case "srk" ->
          entry.of("Soave-Redlich-Kwong", "Soave (1972)", fixed(Forms.REDLICH_KWONG), soave());
      case "pr" ->
          entry.of(
              "Peng-Robinson",
              "Peng and Robinson (1976)",
              fixed(Forms.PENG_ROBINSON),
              pengRobinson());
      case "pr78" ->
          entry.of(
              "Peng-Robinson, revised for heavy compounds",
              "Robinson and Peng (1978)",
              fixed(Forms.PENG_ROBINSON),
              Models::pengRobinson78);
      case "gpr" ->
          entry.of(
              "Peng-Robinson with Gasem's alpha",
              "Gasem et al. (2001)",
              fixed(Forms.PENG_ROBINSON),
              Models::gasem);
      case "patel-teja" ->
          entry.of(
              "Patel-Teja",
              "Patel and Teja (1982)",
              Forms::patelTeja,
              Alphas.soave(new OmegaRange(-0.22, 0.95), 0.452413, 1.30982, -0.295937));
      case "schmidt-wenzel" ->
          entry.of(
              "Schmidt-Wenzel form",
              "Schmidt and Wenzel (1980)",
              Forms::schmidtWenzel,
              Alphas::derivedSoave);
      case "harmens-knapp" ->
          entry.of(
              "Harmens-Knapp form",
              "Harmens and Knapp (1980)",
              Forms::harmensKnapp,
              Alphas::derivedSoave);
      case "optim" ->
          entry.of("OptiM: u = 2.16, w = -0.86", PINA, fixed(Forms.OPTIM), Alphas::derivedSoave);
      case "optim-untranslated" ->
          entry.of(
              "the best untranslated form: u = 2.10, w = -0.75",
              PINA,
              fixed(Forms.OPTIM_UNTRANSLATED),
              Alphas::derivedSoave);
      case "optim-omega" ->
          entry.of("u = 0.7 omega + 1.9, w = -1", PINA, Forms::optimOmega, Alphas::derivedSoave);
      case "t-vdw" -> entry.translated("van der Waals", Forms.VAN_DER_WAALS, Alphas::derivedSoave);
      case "t-srk" -> entry.translated("Soave-Redlich-Kwong", Forms.REDLICH_KWONG, soave());
      case "t-pr" -> entry.translated("Peng-Robinson", Forms.PENG_ROBINSON, pengRobinson());
      case "t-optim" -> entry.translated("OptiM", Forms.OPTIM, Alphas::derivedSoave);
      case "tc-vdw" -> entry.consistent("van der Waals", PINA, fixed(Forms.VAN_DER_WAALS));
      case "tc-rk" -> entry.consistent("Redlich-Kwong", LE_GUENNEC, fixed(Forms.REDLICH_KWONG));
      case DEFAULT_ID -> entry.consistent("Peng-Robinson", LE_GUENNEC, fixed(Forms.PENG_ROBINSON));
      case "tc-sw" -> entry.consistent("Schmidt-Wenzel", PINA, Forms::schmidtWenzel);
      case "tc-optim" -> entry.consistent("OptiM", PINA, fixed(Forms.OPTIM));
      case "hkm1" ->
          entry.of(
              "Haghtalab-Kamali-Mazloumi with its own alpha",
              HAGHTALAB,
              c -> Forms.haghtalab(c, 0.3181, -0.0375, -0.0300),
              Models::hkm1);
      case "hkm2" ->
          entry.of(
              "Haghtalab-Kamali-Mazloumi with Gasem's alpha",
              HAGHTALAB,
              c -> Forms.haghtalab(c, 0.3175, -0.0364, -0.0245),
              Models::hkm2);
      case HE_ID ->
          entry.of("four parameters, with the true critical volume", "He", new He(), He::alpha);
      case Chen.ID ->
          new Model(
              id,
              "cubic hard-body equation",
              "Chen, Chou and Chen (1996)",
              Repulsion.HARD_BODY,
              new Chen());
      case UW_ID ->
          throw new InvalidInputException(
              "the model uw needs the numbers \"u\" and \"w\"; give them in a package file");
      default -> throw unknown(name);
    };
  }

  /** The equation with the denominator v^2 + u b v + w b^2 and a Soave alpha. */
  public static Model uw(double u, double w) {
    String description = "u = %s, w = %s".formatted(Numbers.brief(u), Numbers.brief(w));
    return new Entry(UW_ID).of(description, PINA, fixed(Form.uw(u, w)), Alphas::derivedSoave);
  }

  private record Entry(String id) {
    Model of(String description, String source, FormRule form, AlphaRule alpha) {
      return model(description, source, new CubicRecipe(id, form, alpha, false));
    }

    Model translated(String name, Form form, AlphaRule alpha) {
      return model("translated ".concat(name), PINA, new CubicRecipe(id, fixed(form), alpha, true));
    }

    Model consistent(String name, String source, FormRule form) {
      CubicRecipe recipe = new CubicRecipe(id, form, Alphas.fitted(AlphaFunction.TWU91), true);
      return model("translated-consistent ".concat(name), source, recipe);
    }

    private Model model(String description, String source, CubicRecipe recipe) {
      return new Model(id, description, source, Repulsion.VAN_DER_WAALS, recipe);
    }
  }

  private static FormRule fixed(Form form) {
    return subject -> form;
  }

  private static AlphaRule soave() {
    return Alphas.soave(new OmegaRange(-0.22, 1.25), 0.480, 1.574, -0.176);
  }

  private static AlphaRule pengRobinson() {
    return Alphas.soave(new OmegaRange(-0.22, 0.7), 0.37464, 1.54226, -0.26992);
  }

  private static Alpha pengRobinson78(Subject subject, Form form) {
    double omega = subject.omega();
    double m =
        omega <= 0.491
            ? at(omega, 0.37464, 1.54226, -0.26992)
            : at(omega, 0.379642, 1.48503, -0.164423, 0.016666);
    return new OmegaRange(-0.22, 2).check(subject, form, AlphaFunction.SOAVE.with(m));
  }

  private static Alpha gasem(Subject subject, Form form) {
    double exponent = at(subject.omega(), 0.134, 0.508, -0.0467);
    return new OmegaRange(-0.22, 1.8)
        .check(subject, form, Alphas.gasem(subject, 2, 0.836, exponent));
  }

  /** Eq. 18, since k^(ln Tr) = Tr^(ln k). */
  private static Alpha hkm1(Subject subject, Form form) {
    double exponent = Math.log(at(subject.omega(), 1.0529, 0.2065, -0.0487));
    return HKM_RANGE.check(subject, form, Alphas.gasem(subject, 4.5298, 2.8698, exponent));
  }

  /** Eq. 21. */
  private static Alpha hkm2(Subject subject, Form form) {
    double exponent = at(subject.omega(), 0.0821, 0.3042, -0.0730);
    return HKM_RANGE.check(subject, form, Alphas.gasem(subject, 3.058, 1.5479, exponent));
  }

  private static InvalidInputException unknown(String name) {
    List<String> ids = new ArrayList<>(IDS);
    ids.add(UW_ID);
    return new InvalidInputException(
        Suggestions.unknown("model", name, ids) + " The models are " + String.join(", ", ids));
  }
}
