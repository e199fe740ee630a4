package io.sparket.library.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.sparket.kernels.RefusalException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadLimitsTest {
  @ParameterizedTest
  @CsvSource({
    "nesting=500, NESTING, 500",
    "gates=2e10, GATES, 20000000000",
    "file-size=64m, FILE_SIZE, 67108864",
    "DECOMPRESSED_SIZE = 1.5G, DECOMPRESSED_SIZE, 1610612736"
  })
  void aSettingChangesOneLimit(String setting, Limit limit, long value) {
    ReadLimits changed = ReadLimits.defaults().with(setting);
    assertThat(changed.get(limit)).isEqualTo(value);
    assertThat(changed.get(Limit.ORBITALS)).isEqualTo(24);
  }

  @ParameterizedTest
  @CsvSource({
    "filesize=1, Did you mean 'file-size'",
    "nesting, needs a whole number",
    "nesting=1.5, needs a whole number",
    "nesting=-1, from 0 to 1024",
    "orbitals=32, from 0 to 31"
  })
  void aWrongSettingIsRefused(String setting, String cause) {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> ReadLimits.defaults().with(setting))
        .withMessageContaining(cause);
  }
}
