package org.fugax.eos.catalog;

import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.eos.Physics;
import org.fugax.eos.Root;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.CubicIsotherm;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureSaturation;
import org.fugax.eos.cubic.ReducedCubic;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.math.Jet;
import org.fugax.math.UnitCubic;

/** The volume shift with which a petroleum cut has its specific gravity, in any model. */
public final class CutShift {
  /** 60 F, in K. */
  public static final double STANDARD_TEMPERATURE = 519.67 / 1.8;

  /** Of water at 60 F, kg/m3. */
  public static final double WATER_DENSITY = 999.016;

  private CutShift() {}

  /**
   * In m3/mol, for the liquid at 1 atm, or at its vapor pressure if that is higher.
   *
   * @param covolume the square root of b(T)/b(Tc)
   */
  static double of(Subject subject, Repulsion repulsion, Form form, Alpha alpha, Alpha covolume) {
    Compound cut = subject.compound();
    Jet tr = Jet.constant(STANDARD_TEMPERATURE / cut.tc());
    double ratio = covolume.root(tr).square().value();
    Jet shape = Jet.constant(form.shape());
    double b = form.omegaB() * ratio;
    double core = repulsion.kappa(shape).value() * b;
    double attraction = form.omegaA() * alpha.root(tr).square().value() / (tr.value() * core);
    PureSaturation saturation = new PureSaturation(form, repulsion, ratio);
    if (!(attraction < CubicIsotherm.LARGEST_ATTRACTION && saturation.solve(attraction))) {
      throw subject.refusal(
          "it has no liquid at 60 F, where its specific gravity sets the volume shift; check Tc and"
              + " the alpha, or give \"volumeShift\"");
    }
    double coreVolume = core * Physics.R * cut.tc() / cut.pc();
    double atmosphere =
        Physics.REFERENCE_PRESSURE * coreVolume / (Physics.R * STANDARD_TEMPERATURE);
    ReducedCubic cubic = new ReducedCubic();
    cubic.setFluid(
        attraction,
        form.omegaS() / core,
        b * form.omegaQ() / (core * core),
        repulsion.lambda(shape).value());
    cubic.setPressure(Math.max(atmosphere, saturation.pressure()));
    double density = WATER_DENSITY * cut.get(Constant.SPECIFIC_GRAVITY).orElseThrow();
    return coreVolume / cubic.packing(Root.LIQUID, UnitCubic.NO_GUESS)
        - cut.get(Constant.MOLAR_MASS).orElseThrow() / density;
  }
}
