package org.fugax.com;

import java.util.List;
import org.fugax.capeopen.UnitPort;

/** ICapeUnitPort. */
final class PortObject extends ComObject {
  private final UnitPort port;

  PortObject(UnitPort port) {
    super(port, List.of(ComInterface.PORT));
    this.port = port;
  }

  /** A host may keep a port, and connect it, after its unit has gone. */
  @Override
  void dispose() {
    port.connect(null);
  }

  @Override
  void answer(Call call) {
    switch (call.member.name()) {
      case "portType" -> call.answer(CapeCode.CAPE_MATERIAL);
      case "direction" -> call.answer(port.isInlet() ? CapeCode.CAPE_INLET : CapeCode.CAPE_OUTLET);
      case "connectedObject" ->
          call.answerReference(
              port.stream().map(stream -> ((HostStream) stream).newReference()).orElse(null));
      case "Connect" ->
          port.connect(HostStream.of(call.required(0, "a material, or call Disconnect")));
      case "Disconnect" -> port.connect(null);
      default -> throw absent(call);
    }
  }
}
