package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Turns turns = new Turns(Duration.ofMillis(20));

  private String onAnotherThread() {
    return CompletableFuture.supplyAsync(() -> turns.get(() -> "done")).join();
  }

  @Test
  void aCallThatComesBackOnItsOwnThreadGoesIn() {
    assertThat(turns.<String>get(() -> turns.get(() -> "done"))).isEqualTo("done");
  }

  @Test
  void oneThatComesBackOnAnotherGetsAnErrorAndNoDeadlock() {
    assertThatThrownBy(() -> turns.get(this::onAnotherThread))
        .cause()
        .isInstanceOfSatisfying(
            CapeException.class,
            failure -> assertThat(failure.error()).isEqualTo(CapeError.BAD_INV_ORDER));
    assertThat(onAnotherThread()).isEqualTo("done");
  }

  @Test
  void anInterruptedWaitEndsAndKeepsItsFlag() {
    Turns patient = new Turns(Duration.ofDays(1));
    Supplier<Boolean> interrupted =
        () -> {
          Thread.currentThread().interrupt();
          assertThatThrownBy(() -> patient.get(() -> "done")).isInstanceOf(CapeException.class);
          return Thread.interrupted();
        };
    assertThat(patient.<Boolean>get(() -> CompletableFuture.supplyAsync(interrupted).join()))
        .isTrue();
  }
}
