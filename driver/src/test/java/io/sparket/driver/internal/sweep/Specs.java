package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.settings.Key;
import io.sparket.driver.internal.settings.Key.Kind;
import io.sparket.driver.internal.settings.Vocabulary;
import io.sparket.library.internal.text.SourceText;
import java.util.List;
import java.util.Map;

/** Reads specs of a made-up verb, which has a key of each kind. */
final class Specs {
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          "file",
          Map.of(
              "file", Key.of(Kind.TEXT),
              "key", Key.of(Kind.TEXT),
              "time", Key.of(Kind.REAL),
              "steps", Key.of(Kind.WHOLE),
              "energy", Key.of(Kind.SWITCH),
              "observe", Key.TEXTS),
          List.of("model"),
          List.of("master"));

  private Specs() {}

  static Spec read(SourceText source) {
    return SpecReader.read(source, List.of("go"), verb -> VOCABULARY, Map.of());
  }

  static Spec with(String lines) {
    return read(SourceText.of("spec.yaml", "verb: go\nfile: a\n" + lines));
  }
}
