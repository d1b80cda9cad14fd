package org.fugax.soak;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pins whose packages hold default kij, in a class of their own for another fork to take. */
class PinnedDefaultKijTest {
  static List<Pin> pins() {
    return Pin.shipped("flashes-default-kij");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pins")
  void aFaultOnceFoundStaysMended(Pin pin) {
    PinnedFlashesTest.assertFlashesWithoutFault(pin);
  }
}
