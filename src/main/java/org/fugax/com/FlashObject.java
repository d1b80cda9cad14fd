package org.fugax.com;

import java.util.List;
import org.fugax.capeopen.ScriptFlash;

/** What a package's Flash gives a script. */
final class FlashObject extends ComObject {
  private final ScriptFlash flash;

  FlashObject(ScriptFlash flash) {
    super(flash, List.of(ComInterface.SCRIPT_FLASH));
    this.flash = flash;
  }

  @Override
  void answer(Call call) {
    switch (call.member.name()) {
      case "Phases" -> call.answer(flash.phases());
      case "Value" -> call.answer(flash.value(call.string(0), call.string(1)));
      case "Values" -> call.answer(flash.values(call.string(0), call.string(1)));
      default -> throw absent(call);
    }
  }
}
