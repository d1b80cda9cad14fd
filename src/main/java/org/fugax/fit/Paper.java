package org.fugax.fit;

import static org.fugax.fit.Comparison.Basis.HELD_OUT;
import static org.fugax.fit.Comparison.Basis.IN_SAMPLE;
import static org.fugax.fit.Comparison.Basis.PAPERS_FLUIDS;
import static org.fugax.fit.Comparison.Basis.PREDICTED;
import static org.fugax.fit.Observable.CP;
import static org.fugax.fit.Observable.LIQUID_CP;
import static org.fugax.fit.Observable.LIQUID_DENSITY;
import static org.fugax.fit.Observable.LIQUID_VOLUME;
import static org.fugax.fit.Observable.SPEED_OF_SOUND;
import static org.fugax.fit.Observable.VAPORIZATION_ENTHALPY;
import static org.fugax.fit.Observable.VAPOR_DENSITY;
import static org.fugax.fit.Observable.VAPOR_PRESSURE;
import static org.fugax.fit.Observable.VAPOR_VOLUME;
import static org.fugax.fit.Observable.VOLUME;
import static org.fugax.fit.Scoresheet.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;

/** The five papers, each of which can recompute its headline table on public data. */
public enum Paper {
  HE,
  PINA_MARTINEZ,
  CHEN,
  HAGHTALAB,
  SUN,

  /** No paper: the default kij, in every model. */
  MIXTURES;

  /** The paper names its eleven groups but not their members; these are ours. */
  private static final String SUN_FLUIDS =
      """
      methanol;ethanol;1-propanol;1-butanol;1-pentanol;1-hexanol;1-heptanol
      methane;ethane;propane;n-butane;n-pentane;n-hexane;n-heptane;n-octane;n-nonane;n-decane
      n-undecane;n-dodecane;n-tridecane;n-tetradecane;n-pentadecane;n-hexadecane
      benzene;toluene;ethylbenzene;o-xylene;m-xylene;p-xylene;n-propylbenzene;naphthalene
      methyl chloride;chloroform;carbon tetrachloride;R11;R12;R22;R32;R134a
      argon;krypton;xenon;nitrogen;oxygen;carbon monoxide;carbon dioxide;hydrogen sulfide
      sulfur dioxide;ammonia
      acetic acid;propionic acid;n-butyric acid
      dimethyl ether;methyl ethyl ether;diethyl ether;methyl n-propyl ether;diisopropyl ether
      acetone;methyl ethyl ketone;2-pentanone;3-pentanone
      methyl formate;ethyl formate;methyl acetate;ethyl acetate;n-propyl acetate
      tetrahydrofuran;thiophene;pyridine
      water""";

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public List<Comparison> recompute() {
    return switch (this) {
      case HE -> List.of(he());
      case PINA_MARTINEZ -> List.of(inSample(), heldOut(), wholeDatabase());
      case CHEN -> List.of(chen(), MixtureTables.chen());
      case HAGHTALAB -> List.of(haghtalab(), MixtureTables.haghtalab());
      case SUN -> List.of(sun());
      case MIXTURES -> List.of(MixtureTables.sources(), MixtureTables.models());
    };
  }

  private static Comparison he() {
    Map<Compound, FluidData> fluids = DataSets.validation("he");
    return new Scoresheet(
            LIQUID_DENSITY, VAPOR_DENSITY, VAPOR_PRESSURE, VAPORIZATION_ENTHALPY, LIQUID_CP)
        .paper("he", 48, 4.33, 4.18, 3.19, 2.26, 5.82)
        .model("he", PAPERS_FLUIDS, fluids)
        .model("pr", PREDICTED, fluids)
        .finish(
            "he",
            "He, Tables 3 to 5",
            "Its 48 fluids and ranges, against CoolProp. The paper fitted its correlations to these"
                + " same fluids.");
  }

  private static Scoresheet saturation() {
    return new Scoresheet(VAPOR_PRESSURE, VAPORIZATION_ENTHALPY, LIQUID_CP, LIQUID_VOLUME);
  }

  private static Comparison inSample() {
    Map<Compound, FluidData> fluids = DataSets.onlyCoolProp(DataSets.ordinary());
    Scoresheet sheet = saturation().paper("tc-pr, tc-optim", 1721, 1.0, 1.9, 2.0, 2.2);
    for (String id : List.of("tc-pr", "tc-optim")) {
      sheet.model(id, IN_SAMPLE, fluids);
    }
    return sheet
        .model("pr", PREDICTED, fluids)
        .finish(
            "pina-martinez",
            "Pina-Martinez et al., Table 5: as shipped",
            "CoolProp's ordinary fluids (Tc above 50 K, no acids) in place of the paper's DIPPR data,"
                + " which are not public. CpL stops at 0.8 Tc.");
  }

  private static Comparison heldOut() {
    Map<Compound, FluidData> training = DataSets.validation("chemsep");
    Map<Compound, FluidData> criticalPoints = DataSets.validation("critical");
    Map<Compound, FluidData> fluids = DataSets.onlyCoolProp(DataSets.ordinary());
    fluids.keySet().removeIf(each -> !training.containsKey(each));
    Scoresheet sheet = saturation().paper("tc-pr, tc-optim", 1721, 1.0, 1.9, 2.0, 2.2);
    for (String id : List.of("tc-pr", "tc-optim")) {
      Regression regression = Regression.translatedConsistent(Models.find(id));
      sheet.scored(
          id,
          HELD_OUT,
          fluids,
          (compound, unseen) -> {
            Measurement critical =
                Objects.requireNonNull(criticalPoints.get(compound)).points().get(0);
            Compound inChemSep =
                compound
                    .with(Constant.CRITICAL_TEMPERATURE, critical.temperature(), critical.source())
                    .with(Constant.CRITICAL_PRESSURE, critical.value(), critical.source());
            FluidData seen = Objects.requireNonNull(training.get(compound));
            return new PureFluid(regression.model(), regression.fit(inChemSep, seen).species());
          });
    }
    return sheet
        .model("pr", PREDICTED, fluids)
        .finish(
            "pina-martinez-held-out",
            "Pina-Martinez et al., Table 5: held out",
            "Fitted to ChemSep's critical point and curves, scored on CoolProp: every ordinary fluid"
                + " that both have. The ideal-gas Cp is the database's on both sides.");
  }

  private static Comparison wholeDatabase() {
    Map<Compound, FluidData> fluids = DataSets.ordinary();
    return saturation()
        .paper("pr", 1525, 1.5, 2.6, NONE, 7.6)
        .model("pr", PREDICTED, fluids)
        .paper("optim-untranslated", 1525, 1.5, 2.5, NONE, 6.7)
        .model("optim-untranslated", PREDICTED, fluids)
        .paper("t-pr", 1525, 1.5, 2.6, NONE, 1.9)
        .model("t-pr", IN_SAMPLE, fluids)
        .paper("t-optim", 1525, 1.5, 2.5, NONE, 1.9)
        .model("t-optim", IN_SAMPLE, fluids)
        .paper("tc-vdw", 1721, 1.2, 2.0, 2.2, 4.2)
        .model("tc-vdw", IN_SAMPLE, fluids)
        .paper("tc-rk", 1721, 1.2, 1.9, 2.2, 3.7)
        .model("tc-rk", IN_SAMPLE, fluids)
        .paper("tc-pr", 1721, 1.0, 1.9, 2.0, 2.2)
        .model("tc-pr", IN_SAMPLE, fluids)
        .paper("tc-sw", 1721, 0.9, 1.9, 1.9, 2.9)
        .model("tc-sw", IN_SAMPLE, fluids)
        .paper("tc-optim", 1721, 1.0, 1.9, 2.0, 2.2)
        .model("tc-optim", IN_SAMPLE, fluids)
        .finish(
            "pina-martinez-all",
            "Pina-Martinez et al., Tables 3 to 5: the whole database",
            "Every ordinary compound with data. Most have only handbook correlations, which need not"
                + " agree with each other, so Psat and Hvap do not reproduce. Of the t- models only vL is in-sample.");
  }

  private static Comparison chen() {
    Map<Compound, FluidData> all = DataSets.validation("chen");
    Map<Compound, FluidData> reference = DataSets.onlyCoolProp(all);
    return new Scoresheet(VAPOR_PRESSURE, LIQUID_VOLUME)
        .paper("chen", 54, 0.81, 1.36)
        .model("chen, CoolProp's", Models.find("chen"), PAPERS_FLUIDS, reference)
        .model("chen, all", Models.find("chen"), PAPERS_FLUIDS, all)
        .paper("pr", 54, 1.43, 5.52)
        .model("pr, CoolProp's", Models.find("pr"), PREDICTED, reference)
        .model("pr, all", Models.find("pr"), PREDICTED, all)
        .finish(
            "chen",
            "Chen, Chou and Chen, Table 2",
            "Its fluids and ranges, cut at 0.99 Tc. \"All\" adds those that only Perry or ChemSep"
                + " has, and lacks cycloheptane. Its vL is worse than the paper's through C13 to C19, for which the paper has few densities, over a range that it does not state.");
  }

  private static Comparison haghtalab() {
    Map<Compound, FluidData> fluids = DataSets.validation("hkm");
    // For the alkanes beyond dodecane the paper has vapor pressures only.
    Map<Compound, FluidData> heavy = new LinkedHashMap<>(fluids);
    heavy.keySet().removeIf(each -> each.omega() < 0.6);
    heavy.forEach((each, data) -> fluids.put(each, new FluidData(data.of(VAPOR_PRESSURE))));
    return new Scoresheet(
            VAPOR_PRESSURE,
            LIQUID_DENSITY,
            VAPORIZATION_ENTHALPY,
            VAPOR_VOLUME,
            VOLUME,
            SPEED_OF_SOUND,
            CP)
        .paper("hkm1", 58, 1.43, 4.49, 2.40, 2.28, 1.72)
        .model("hkm1", PAPERS_FLUIDS, fluids)
        .paper("hkm2", 58, 1.48, 4.48, 2.46, 2.30, 1.62)
        .model("hkm2", PAPERS_FLUIDS, fluids)
        .paper("pr", 58, 5.99, 7.09, 2.59, 2.63, 2.08)
        .model("pr", PREDICTED, fluids)
        .model("hkm1 on C14 to C24", Models.find("hkm1"), PAPERS_FLUIDS, heavy)
        .model("hkm2 on C14 to C24", Models.find("hkm2"), PAPERS_FLUIDS, heavy)
        .finish(
            "haghtalab",
            "Haghtalab et al., Tables 2 to 4",
            "The fluids and ranges of its Table 1, with the database's constants. As in the paper, C14 to C24 count for Psat only; the last rows show the rest. v: methane, ethane,"
                + " butane and CO2 at 1.05 to 2 Tc and 10 to 500 bar. Sound (100 bar) and Cp (1 to"
                + " 100 bar): methane, ethane and CO2 at 350 to 600 K; the paper only plots these.");
  }

  private static Comparison sun() {
    Map<Compound, FluidData> fluids = new LinkedHashMap<>();
    for (String name : SUN_FLUIDS.split("[;\n]", -1)) {
      Compound compound = CompoundDatabase.require(name);
      fluids.put(compound, sunsData(compound));
    }
    Scoresheet sheet = saturation();
    sunRows(sheet, fluids, AlphaFunction.SUN1, 0.57, 1.63, 8.29, 7.51);
    sunRows(sheet, fluids, AlphaFunction.SUN2, 0.57, 1.62, 8.29, 7.51);
    sunRows(sheet, fluids, AlphaFunction.SUN3, 0.44, 1.48, 7.76, 7.63);
    sunRows(sheet, fluids, AlphaFunction.SUN4, 0.38, 1.46, 7.59, 7.54);
    sunRows(sheet, fluids, AlphaFunction.HEYEN, 0.60);
    sunRows(sheet, fluids, AlphaFunction.MELHEM, 0.60);
    sunRows(sheet, fluids, AlphaFunction.ALMEIDA, 0.33, 1.40, 7.40, 7.51);
    sunRows(sheet, fluids, AlphaFunction.TWU91, 0.42);
    sunRows(sheet, fluids, AlphaFunction.MAHMOODI_SEDIGH, 0.38, 1.46, 7.71, 7.56);
    for (AlphaFunction function :
        List.of(AlphaFunction.SUN1, AlphaFunction.SUN2, AlphaFunction.SUN3, AlphaFunction.SUN4)) {
      Model shipped = Models.find("pr").withAlphaFunction(function);
      sheet.model(function.id() + ", as shipped", shipped, IN_SAMPLE, fluids);
    }
    return sheet
        .model("pr", PREDICTED, fluids)
        .finish(
            "sun",
            "Sun et al., Table 4 and Figure 2",
            "PR with each alpha fitted freely to Psat alone, so only Psat is in-sample; the shipped fits give Hvap and CpL a little weight. The paper"
                + " does not list its 70 fluids; ours are from the same eleven groups, and as there,"
                + " the acids count for Psat only. Hvap and CpL do not reproduce: they are scored down to the triple point, and our Psat starts at 0.1 bar.");
  }

  private static FluidData sunsData(Compound compound) {
    FluidData data = DataSets.of(compound);
    return Family.of(compound) == Family.ACID ? new FluidData(data.of(VAPOR_PRESSURE)) : data;
  }

  private static Scoresheet sunRows(
      Scoresheet sheet,
      Map<Compound, FluidData> fluids,
      AlphaFunction function,
      double... printed) {
    Model pr = Models.find("pr");
    Regression regression =
        new Regression(pr, function, Weights.PRESSURE_ONLY, Constraint.NONE, false);
    return sheet
        .paper(function.id(), 70, printed)
        .scored(
            function.id(),
            IN_SAMPLE,
            fluids,
            (compound, data) -> {
              Species fitted = regression.fit(compound, data).species();
              return new PureFluid(pr, fitted);
            });
  }
}
