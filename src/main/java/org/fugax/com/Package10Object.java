package org.fugax.com;

import java.util.List;
import java.util.UUID;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.Compounds;
import org.fugax.capeopen.ThermoPackage;
import org.fugax.capeopen.ThermoPackage10;
import org.fugax.capeopen.UniversalConstant;

/** A Thermo 1.0 property package: which argument goes where. */
final class Package10Object extends EditableObject {
  private final ThermoPackage core;
  private final ThermoPackage10 thermo;
  private final HostMemory memory = new HostMemory();

  Package10Object(ThermoPackage core, UUID clsid) {
    super(core, clsid, ComInterface.PACKAGE_10);
    this.core = core;
    thermo = new ThermoPackage10(core);
  }

  @Override
  void answerOwn(Call call) {
    switch (call.member.name()) {
      case "GetPhaseList" -> call.answer(ThermoPackage10.phases());
      case "GetComponentList" -> putList(call, core.compounds());
      case "GetPropList" -> call.answer(thermo.propertyNames());
      case "GetUniversalConstant" ->
          call.answerScalars(call.strings(1).stream().map(UniversalConstant::get).toList());
      case "PropCheck" -> call.answerBooleans(thermo.check(call.strings(1)));
      case "GetComponentConstant" -> {
        Compounds.Table table = constants(call);
        call.answerScalars(table.values());
        table.throwIfGap();
      }
      case "CalcProp" -> {
        try (HostMaterial10 material = material(call)) {
          thermo.calcProp(material, call.strings(1), call.strings(2), call.string(3));
        }
      }
      case "CalcEquilibrium" -> {
        try (HostMaterial10 material = material(call)) {
          thermo.calcEquilibrium(material, call.string(1), call.strings(2));
        }
      }
      case "ValidityCheck" ->
          throw CapeError.NO_IMPL.because(
              "The standard gives ValidityCheck no meaning. The package's description has its limits.");
      default -> throw absent(call);
    }
  }

  /** With no material, those of all the package's compounds. */
  private Compounds.Table constants(Call call) {
    if (call.object(0) == null) {
      return core.compounds().constants(call.strings(1), List.of());
    }
    try (HostMaterial10 material = material(call)) {
      return thermo.constants(material, call.strings(1));
    }
  }

  private HostMaterial10 material(Call call) {
    return new HostMaterial10(call.required(0, "a Thermo 1.0 material object"), memory);
  }
}
