package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeedsWineTest {
  @Test
  void withoutTheToolsOneLineSaysWhatToInstall(@TempDir Path empty) {
    assertThat(new NeedsWine().excuse(Map.of("PATH", empty.toString()), false).orElseThrow())
        .contains("apt-get install", "wine64", "gcc-mingw-w64-x86-64")
        .hasLineCount(1);
  }

  @Test
  void ciAcceptsNoExcuse(@TempDir Path empty) {
    Map<String, String> ci = Map.of("PATH", empty.toString(), "CI", "true");
    assertThatIllegalStateException()
        .isThrownBy(() -> new NeedsWine().excuse(ci, false))
        .withMessageContaining("apt-get install");
    assertThatIllegalStateException()
        .isThrownBy(() -> new NeedsWine().excuse(ci, true))
        .withMessageContaining("-Dwine.skip");
  }
}
