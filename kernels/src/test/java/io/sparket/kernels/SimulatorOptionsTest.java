package io.sparket.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.testing.Serial;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class SimulatorOptionsTest {
  private static final AtomicLong HEARD = new AtomicLong();

  @Test
  void settingsSurviveSerialization() throws Exception {
    SimulatorOptions copy =
        Serial.copy(
            SimulatorOptions.defaults().withPrecision(Precision.SINGLE).withSeed(0).withThreads(3));
    assertThat(copy.precision()).isEqualTo(Precision.SINGLE);
    assertThat(copy.seed()).hasValue(0);
    assertThat(copy.threads()).hasValue(3);
    SimulatorOptions defaults = Serial.copy(SimulatorOptions.defaults());
    assertThat(defaults.seed()).isEmpty();
    assertThat(defaults.threads()).isEmpty();
  }

  @Test
  void onlyASerializableListenerIsCarried() throws Exception {
    Serial.copy(SimulatorOptions.defaults().withProgress(HEARD::set)).progress().accept(5);
    assertThat(HEARD).hasValue(0);
    LongConsumer portable = (LongConsumer & Serializable) done -> HEARD.set(done);
    Serial.copy(SimulatorOptions.defaults().withProgress(portable)).progress().accept(7);
    assertThat(HEARD).hasValue(7);
  }
}
