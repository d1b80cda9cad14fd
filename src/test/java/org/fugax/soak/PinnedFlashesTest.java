package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PinnedFlashesTest {
  static List<Pin> pins() {
    return Pin.shipped("flashes");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pins")
  void aFaultOnceFoundStaysMended(Pin pin) {
    assertFlashesWithoutFault(pin);
  }

  static void assertFlashesWithoutFault(Pin pin) {
    List<String> flashes = new ArrayList<>();
    assertThat(pin.run((kind, compounds, flash, nanoseconds) -> flashes.add(kind)))
        .as("%s", pin)
        .isEmpty();
    assertThat(flashes).as("%s", pin).isNotEmpty();
  }
}
