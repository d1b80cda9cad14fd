package org.fugax.com;

import java.util.List;
import java.util.UUID;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.FlashSeparator;
import org.fugax.text.UserText;

/** The unit operation Fugax.FlashSeparator. */
final class SeparatorObject extends StoredObject {
  private final FlashSeparator unit;
  private final CollectionObject ports;
  private final CollectionObject parameters;

  SeparatorObject(FlashSeparator unit, UUID clsid) {
    super(unit, clsid, ComInterface.UNIT, ComInterface.REPORT);
    this.unit = unit;
    ports = new CollectionObject("port", unit.ports().stream().map(PortObject::new).toList());
    parameters =
        new CollectionObject(
            "parameter", unit.parameters().stream().map(ParameterObject::new).toList());
    ports.addRef();
    parameters.addRef();
  }

  @Override
  void dispose() {
    super.dispose();
    ports.release();
    parameters.release();
  }

  @Override
  void parameters(Call call) {
    call.answer(parameters);
  }

  @Override
  void edit(Call call) {
    throw CapeError.NO_IMPL.because(
        "The separator has no dialog. Set its parameters in the simulator.");
  }

  @Override
  void answerOwn(Call call) {
    switch (call.member.name()) {
      case "ports" -> call.answer(ports);
      case "ValStatus" ->
          call.answer(
              switch (unit.status()) {
                case NOT_VALIDATED -> CapeCode.CAPE_NOT_VALIDATED;
                case INVALID -> CapeCode.CAPE_INVALID;
                case VALID -> CapeCode.CAPE_VALID;
              });
      case "Validate" -> call.answerVerdict(unit.validate());
      case "Calculate" -> unit.calculate();
      case "reports" -> call.answer(List.of(FlashSeparator.REPORT));
      case "selectedReport" -> select(call);
      case "ProduceReport" -> call.put(0, unit.report());
      default -> throw absent(call);
    }
  }

  private static void select(Call call) {
    if (!call.isSetter()) {
      call.answer(FlashSeparator.REPORT);
    } else if (!call.string(0).isEmpty()
        && !call.string(0).equalsIgnoreCase(FlashSeparator.REPORT)) {
      throw CapeError.INVALID_ARGUMENT.because(
          "There is no report "
              + UserText.quote(call.string(0))
              + ". Choose "
              + FlashSeparator.REPORT
              + ".");
    }
  }
}
