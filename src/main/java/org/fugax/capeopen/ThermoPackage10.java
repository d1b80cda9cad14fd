package org.fugax.capeopen;

import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.Material.OVERALL;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugax.capeopen.ThermoPackage.Context;
import org.fugax.phase.Property;
import org.fugax.phase.PureProperty;
import org.fugax.text.UserText;

/**
 * ICapeThermoPropertyPackage of Thermo 1.0, on the routines of 1.1. Each call brings a material.
 */
public final class ThermoPackage10 {
  private static final String VAPOR_LIQUID = "VaporLiquid";
  private static final Pattern FLASH_TYPE = Pattern.compile("(VF|[TPHSUV])(VF|[TPHSUV])");

  private final ThermoPackage core;

  public ThermoPackage10(ThermoPackage core) {
    this.core = core;
  }

  public static List<String> phases() {
    return Stream.concat(PhaseLabel.ids().stream(), Stream.of(VAPOR_LIQUID, OVERALL)).toList();
  }

  public List<String> propertyNames() {
    return Stream.of(
            core.properties().singlePhaseNames(),
            core.properties().twoPhaseNames(),
            core.compounds().temperatureDependentNames(),
            core.compounds().pressureDependentNames())
        .flatMap(List::stream)
        .map(OlderNames::spelling)
        .toList();
  }

  public List<Boolean> check(List<String> names) {
    List<String> offered = propertyNames().stream().map(OlderNames::key).toList();
    return Names.atLeastOne(names).stream()
        .map(name -> offered.contains(OlderNames.key(name)))
        .toList();
  }

  /** Of the material's compounds, in its order. */
  public Compounds.Table constants(Material10 material, List<String> names) {
    return core.compounds()
        .constants(names, core.contextOf(new Material10Adapter(material)).map().ids());
  }

  public void calcProp(Material10 host, List<String> names, List<String> phases, String calcType) {
    boolean pure = calcType.equalsIgnoreCase(Material10.PURE);
    if (!pure && !calcType.isEmpty() && !calcType.equalsIgnoreCase(Material10.MIXTURE)) {
      throw CapeError.INVALID_ARGUMENT.because(
          "The calcType is " + UserText.quote(calcType) + "; it must be Mixture or Pure.");
    }
    if (phases.isEmpty()) {
      throw CapeError.INVALID_ARGUMENT.because("The list of phases is empty. Name at least one.");
    }
    core.inTurn(
        () -> {
          Material10Adapter material = new Material10Adapter(host);
          Context context = core.contextOf(material);
          for (String phase : phases) {
            HostFaults.phaseNamed(phase, core.diagnostics());
            for (String name : Names.atLeastOne(names)) {
              if (pure) {
                calculatePure(material, context, name, phase);
              } else if (phase.equalsIgnoreCase(OVERALL)) {
                calculateOverall(material, context, name, phase, host.phaseIds());
              } else {
                calculate(context, name, phase);
              }
            }
          }
          material.commit();
        });
  }

  /** The properties are then calculated for each phase that the flash has found. */
  public void calcEquilibrium(Material10 host, String flashType, List<String> names) {
    List<List<String>> given = specifications(flashType);
    EquilibriumRequest request = EquilibriumRequest.of(given.get(0), given.get(1), "");
    core.inTurn(
        () -> {
          Material10Adapter material = new Material10Adapter(host);
          Context context = core.contextOf(material);
          EquilibriumRoutine.calculate(context, request, core.diagnostics());
          List<String> found = material.presentPhases();
          for (String name : names) {
            if (!PropertyRoutine.isTwoPhase(name)) {
              found.forEach(phase -> calculate(context, name, phase));
            } else if (found.size() > 1) {
              calculate(context, name, found.get(0) + found.get(1));
            }
          }
          material.commit();
        });
  }

  /** What a flash type fixes, as the two specifications of 1.1. */
  static List<List<String>> specifications(String flashType) {
    Matcher type = FLASH_TYPE.matcher(flashType.toUpperCase(Locale.ROOT));
    if (!type.matches()) {
      throw CapeError.LIMITED_IMPL.because(
          "Fugax has no flash "
              + UserText.quote(flashType)
              + ". Use TP, PH, PS, TVF, PVF, TH, TS, TV, PV or UV.");
    }
    return List.of(specification(type.group(1)), specification(type.group(2)));
  }

  private static List<String> specification(String symbol) {
    return switch (symbol) {
      case "T" -> List.of(Material.TEMPERATURE, NO_BASIS, OVERALL);
      case "P" -> List.of(Material.PRESSURE, NO_BASIS, OVERALL);
      case "H" -> List.of("enthalpy", MOLE, OVERALL);
      case "S" -> List.of("entropy", MOLE, OVERALL);
      case "U" -> List.of("energy", MOLE, OVERALL);
      case "V" -> List.of("volume", MOLE, OVERALL);
      default -> List.of(Material.PHASE_FRACTION, MOLE, PhaseLabel.VAPOR.id());
    };
  }

  private void calculate(Context context, String name, String phase) {
    if (PureProperty.find(name).isPresent()) {
      throw CapeError.INVALID_ARGUMENT.because(
          name + " belongs to each compound alone. Ask for it with the calcType Pure.");
    } else if (PropertyRoutine.isTwoPhase(name) || phase.equalsIgnoreCase(VAPOR_LIQUID)) {
      core.properties().twoPhase(context, List.of(name), List.of(phase));
    } else {
      core.properties().singlePhase(context, List.of(name), phase);
    }
  }

  private void calculateOverall(
      Material10Adapter material, Context context, String name, String overall, List<String> ids) {
    Property property = core.properties().property(name);
    if (!property.hasOverall() || name.contains(".")) {
      throw CapeError.LIMITED_IMPL.because(
          "Fugax has no Overall value of " + name + ". Ask for it in each phase.");
    }
    List<String> present = ids.stream().filter(id -> PhaseLabel.find(id).isPresent()).toList();
    double[] shares = new double[present.size()];
    double[] values = new double[present.size()];
    double total = 0;
    for (int k = 0; k < shares.length; k++) {
      String phase = present.get(k);
      shares[k] = material.scalar(Material.PHASE_FRACTION, phase, MOLE);
      total += shares[k];
      // A host may list a phase that is absent, and has no composition.
      values[k] =
          shares[k] == 0
              ? 1
              : PropertyRoutine.phase(
                      context.map(), PhaseLabel.require(phase), context.stateOf(phase))
                  .property(property.id())[0];
    }
    if (!(Math.abs(total - 1) < 1e-6)) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The material's phases do not make up the whole. Flash it before asking for an Overall value.");
    }
    material.write(
        name,
        overall,
        Material10.MIXTURE,
        PropertyRoutine.basis(property),
        property.overall(shares, values));
  }

  /** One value for each compound alone, at the material's temperature and pressure. */
  private void calculatePure(
      Material10Adapter material, Context context, String name, String phase) {
    Optional<PureProperty> dependent = PureProperty.find(name);
    List<String> ids = context.map().ids();
    if (dependent.isPresent()) {
      if (phases().stream().noneMatch(phase::equalsIgnoreCase)) {
        throw CapeError.INVALID_ARGUMENT.because(Names.unknown("phase", phase, phases()));
      }
      Compounds.Table table =
          dependent.get().isOfPressure()
              ? core.compounds()
                  .pressureDependent(
                      List.of(name), material.scalar(Material.PRESSURE, OVERALL, NO_BASIS), ids)
              : core.compounds()
                  .temperatureDependent(
                      List.of(name), material.scalar(Material.TEMPERATURE, OVERALL, NO_BASIS), ids);
      table.throwIfGap();
      String basis = dependent.get().unit().contains("mol") ? MOLE : NO_BASIS;
      material.write(name, phase, Material10.PURE, basis, table.numbers());
      return;
    }
    Property property = core.properties().property(name);
    String key = OlderNames.key(name);
    if (key.contains(".dmol")) {
      throw CapeError.INVALID_ARGUMENT.because(
          "A pure compound has no " + name + ". Ask for it with the calcType Mixture.");
    }
    double temperature = material.scalar(Material.TEMPERATURE, OVERALL, NO_BASIS);
    double pressure = material.scalar(Material.PRESSURE, OVERALL, NO_BASIS);
    double[] values = new double[ids.size()];
    for (int i = 0; i < values.length; i++) {
      double[] alone = new double[values.length];
      alone[i] = 1;
      Material.State state = new Material.State(temperature, pressure, alone);
      double[] found =
          context
              .map()
              .toMaterial(
                  PropertyRoutine.phase(context.map(), PhaseLabel.require(phase), state)
                      .property(key));
      values[i] = found[property.isPerCompound() ? i : 0];
    }
    material.write(name, phase, Material10.PURE, PropertyRoutine.basis(property), values);
  }
}
