package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.Material.PHASE_FRACTION;
import static org.fugax.capeopen.Material.PRESSURE;
import static org.fugax.capeopen.Material.TEMPERATURE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Variable;
import org.fugax.capeopen.EquilibriumRequest.Item;
import org.fugax.compound.IdealGasCp;
import org.fugax.eos.Physics;
import org.fugax.text.UserText;

/** CalcEquilibrium: reads the material, flashes, and writes only if there is an answer. */
final class EquilibriumRoutine {

  /** Relative, and far above the rounding of a volume. */
  private static final double SAME_ROOT = 1e-6;

  private EquilibriumRoutine() {}

  static void calculate(
      ThermoPackage.Context context, EquilibriumRequest request, Diagnostics diagnostics) {
    PropertyPackage thermo = context.map().thermo();
    Material material = context.material();
    Map<PhaseKind, String> allowed = allowedPhases(material.presentPhases());
    double[] feed = context.feed();
    Item first = request.first();
    Item second = request.second();
    FlashJob job =
        new FlashJob(
            thermo,
            request,
            value(first, context, feed, diagnostics),
            value(second, context, feed, diagnostics),
            allowed.keySet(),
            feed);
    FlashResult result = solve(job, diagnostics);
    if (callsALiquidVapor(thermo, result)) {
      if (first.isPhaseFraction() || second.isPhaseFraction()) {
        throw CapeError.SOLVING.because(
            "Only a state of three liquids has this phase fraction, and no vapor forms there."
                + " Specify the temperature and the pressure instead.");
      }
      result = solve(job.withLiquidsOnly(), diagnostics);
    }
    diagnostics.warn(result.warnings());

    List<String> labels = new ArrayList<>();
    for (Phase phase : result.phases()) {
      if (phase.kind() == PhaseKind.LIQUID2
          && (first.isLiquidFraction() || second.isLiquidFraction())) {
        throw CapeError.LIMITED_IMPL.because(
            thermo.hasAqueousPhase()
                ? "Liquid2 forms, so the fraction of Liquid does not fix that of Vapor. Specify that of Vapor."
                : "Two liquids form, and Fugax cannot fix the fraction of one. Specify that of Vapor.");
      }
      labels.add(Objects.requireNonNull(allowed.get(phase.kind())));
    }
    context.faults().flashed(labels);
    material.setPresentPhases(labels);
    for (int i = 0; i < labels.size(); i++) {
      Phase phase = result.phases().get(i);
      String label = labels.get(i);
      material.setSinglePhase(FRACTION, label, MOLE, context.map().toMaterial(phase.composition()));
      material.setSinglePhase(PHASE_FRACTION, label, MOLE, phase.fraction());
      material.setSinglePhase(PRESSURE, label, NO_BASIS, result.pressure());
      material.setSinglePhase(TEMPERATURE, label, NO_BASIS, result.temperature());
    }
    if (!request.fixes(Variable.PRESSURE)) {
      material.setOverall(PRESSURE, NO_BASIS, result.pressure());
    }
    if (!request.fixes(Variable.TEMPERATURE)) {
      material.setOverall(TEMPERATURE, NO_BASIS, result.temperature());
    }
  }

  private static FlashResult solve(FlashJob job, Diagnostics diagnostics) {
    try {
      return job.solve();
    } catch (RuntimeException failure) {
      diagnostics.flashFailed(job, CapeException.from(failure).getMessage());
      throw failure;
    }
  }

  /**
   * Of three liquids the flash lists one as the vapor. The host would then ask for the properties
   * of Vapor at that composition, and get those of a gas that is not there.
   */
  private static boolean callsALiquidVapor(PropertyPackage thermo, FlashResult result) {
    if (result.phases().size() < PhaseKind.values().length) {
      return false;
    }
    Phase listed = result.phases().get(0);
    Phase asked =
        thermo.phase(
            PhaseKind.VAPOR, result.temperature(), result.pressure(), listed.composition());
    return asked.volume() > listed.volume() * (1 + SAME_ROOT);
  }

  /** The host's spelling of each phase that may appear. A host that lists none forbids none. */
  private static Map<PhaseKind, String> allowedPhases(List<String> present) {
    Map<PhaseKind, String> allowed = new EnumMap<>(PhaseKind.class);
    for (String label : present.isEmpty() ? PhaseLabel.ids() : present) {
      PhaseLabel.find(label).ifPresent(known -> allowed.put(known.kind(), label));
    }
    if (allowed.isEmpty()) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The material allows only the phases "
              + UserText.quote(String.join(", ", present))
              + ". Allow at least one of "
              + String.join(", ", PhaseLabel.ids())
              + ".");
    }
    return allowed;
  }

  private static double value(
      Item item, ThermoPackage.Context context, double[] feed, Diagnostics diagnostics) {
    Material material = context.material();
    double[] values =
        switch (item.variable()) {
          case TEMPERATURE, PRESSURE -> material.overall(item.property(), NO_BASIS);
          case VAPOR_FRACTION -> material.singlePhase(item.property(), item.phase(), MOLE);
          case MASS_VAPOR_FRACTION ->
              material.singlePhase(item.property(), item.phase(), Material.MASS);
          default -> material.overall(item.property(), MOLE);
        };
    if (values.length != 1 || Double.isNaN(values[0])) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The material has no single value of " + item.property() + ". Set it before the flash.");
    }
    double value = values[0];
    if (item.isExtensive()) {
      value = MolarSpecification.of(item.property(), value, context, feed, diagnostics);
    } else if (item.isPhaseFraction() && !item.isLiquidFraction()) {
      context.faults().vaporFractionGiven(value);
    }
    if (item.includesFormation()) {
      // The formation terms are linear in the feed, so any one state gives them.
      Phase any =
          context
              .map()
              .thermo()
              .phase(
                  PhaseKind.VAPOR,
                  IdealGasCp.REFERENCE_TEMPERATURE,
                  Physics.REFERENCE_PRESSURE,
                  feed);
      double plain = item.variable() == Variable.ENTHALPY ? any.enthalpy() : any.entropy();
      return value - (any.property(item.property())[0] - plain);
    }
    return item.isLiquidFraction() ? 1 - value : value;
  }
}
