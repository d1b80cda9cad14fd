package org.fugax.com;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.UUID;
import org.fugax.capeopen.Compounds;
import org.fugax.capeopen.PhaseLabel;
import org.fugax.capeopen.PropertyRoutine;
import org.fugax.capeopen.ScriptFlash;
import org.fugax.capeopen.ThermoPackage;
import org.fugax.capeopen.UniversalConstant;
import org.jspecify.annotations.Nullable;

/** A Thermo 1.1 property package: which argument goes where. */
final class PackageObject extends EditableObject {
  private final ThermoPackage thermo;
  private final HostMemory memory = new HostMemory();

  PackageObject(ThermoPackage thermo, UUID clsid) {
    super(
        thermo,
        clsid,
        ComInterface.MATERIAL_CONTEXT,
        ComInterface.COMPOUNDS,
        ComInterface.PHASES,
        ComInterface.PROPERTY_ROUTINE,
        ComInterface.EQUILIBRIUM_ROUTINE,
        ComInterface.UNIVERSAL_CONSTANT,
        ComInterface.SCRIPT_PACKAGE);
    this.thermo = thermo;
  }

  @Override
  void answerOwn(Call call) {
    switch (call.owner) {
      case COMPOUNDS -> compounds(call, thermo.compounds());
      case PHASES -> phases(call);
      case PROPERTY_ROUTINE -> properties(call, thermo.properties());
      default -> others(call);
    }
  }

  private void others(Call call) {
    switch (call.member.name()) {
      case "SetMaterial" -> setMaterial(call.object(0));
      case "Flash" ->
          call.answer(
              new FlashObject(
                  new ScriptFlash(
                      thermo, call.string(0), call.number(1), call.number(2), call.numbers(3))));
      case "UnsetMaterial" -> thermo.unsetMaterial();
      case "CalcEquilibrium" ->
          thermo.calcEquilibrium(call.strings(0), call.strings(1), call.string(2));
      case "CheckEquilibriumSpec" ->
          call.answer(
              thermo.checkEquilibriumSpec(call.strings(0), call.strings(1), call.string(2)));
      case "GetUniversalConstant" -> call.answerScalar(UniversalConstant.get(call.string(0)));
      case "GetUniversalConstantList" -> call.answer(UniversalConstant.ids());
      default -> throw absent(call);
    }
  }

  /** One step under the package's lock, or another thread would find no material halfway. */
  private void setMaterial(@Nullable Pointer material) {
    thermo.inTurn(
        () -> {
          if (!thermo.hasMaterial()) {
            memory.doubtMaterials();
          }
          HostMaterial next;
          try {
            // While the old one is still held, so that they cannot have one address.
            next = material == null ? null : new HostMaterial(material, memory);
          } finally {
            thermo.unsetMaterial(); // Also when the new one turns out to be no material.
          }
          if (next != null) {
            thermo.setMaterial(next);
          }
        });
  }

  private static void compounds(Call call, Compounds compounds) {
    switch (call.member.name()) {
      case "GetNumCompounds" -> call.answer(compounds.ids().size());
      case "GetCompoundList" -> putList(call, compounds);
      case "GetConstPropList" -> call.answer(compounds.constantNames());
      case "GetTDependentPropList" -> call.answer(compounds.temperatureDependentNames());
      case "GetPDependentPropList" -> call.answer(compounds.pressureDependentNames());
      case "GetCompoundConstant" -> {
        Compounds.Table table = compounds.constants(call.strings(0), call.strings(1));
        call.answerScalars(table.values());
        table.throwIfGap();
      }
      case "GetTDependentProperty" ->
          put(
              call,
              compounds.temperatureDependent(call.strings(0), call.number(1), call.strings(2)));
      case "GetPDependentProperty" ->
          put(call, compounds.pressureDependent(call.strings(0), call.number(1), call.strings(2)));
      default -> throw absent(call);
    }
  }

  private static void put(Call call, Compounds.Table table) {
    call.put(3, table.numbers());
    table.throwIfGap();
  }

  private void phases(Call call) {
    List<String> labels = PhaseLabel.ids();
    switch (call.member.name()) {
      case "GetNumPhases" -> call.answer(labels.size());
      case "GetPhaseInfo" ->
          call.answerScalar(PhaseLabel.require(call.string(0)).attribute(call.string(1), thermo));
      case "GetPhaseList" -> {
        call.put(0, labels);
        call.put(1, PhaseLabel.statesOfAggregation());
        call.put(2, PhaseLabel.keyCompoundIds(thermo));
      }
      default -> throw absent(call);
    }
  }

  private void properties(Call call, PropertyRoutine properties) {
    switch (call.member.name()) {
      case "CalcAndGetLnPhi" -> {
        double[][] results =
            thermo.calcAndGetLnPhi(
                call.string(0), call.number(1), call.number(2), call.numbers(3), call.integer(4));
        for (int i = 0; i < results.length; i++) {
          if (results[i].length > 0) {
            call.put(5 + i, results[i]);
          }
        }
      }
      case "CalcSinglePhaseProp" -> thermo.calcSinglePhaseProp(call.strings(0), call.string(1));
      case "CalcTwoPhaseProp" -> thermo.calcTwoPhaseProp(call.strings(0), call.strings(1));
      case "CheckSinglePhasePropSpec" ->
          call.answer(properties.checkSinglePhase(call.string(0), call.string(1)));
      case "CheckTwoPhasePropSpec" ->
          call.answer(properties.checkTwoPhase(call.string(0), call.strings(1)));
      case "GetSinglePhasePropList" -> call.answer(properties.singlePhaseNames());
      case "GetTwoPhasePropList" -> call.answer(properties.twoPhaseNames());
      default -> throw absent(call);
    }
  }
}
