package io.sparket.library.internal.method;

import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.SettingException;
import java.util.Arrays;
import java.util.List;

/** The methods, each with the settings that it has. */
public enum MethodKind {
  TROTTER("steps tolerance order"),
  QDRIFT("steps tolerance"),
  LCU("steps tolerance order"),
  EXACT("steps tolerance"),
  LANCZOS("tolerance max-iterations"),
  PHASE_ESTIMATION("steps tolerance order bits runs");

  private final String settings;

  MethodKind(String settings) {
    this.settings = settings;
  }

  /** Returns the method of a name, in any case. */
  public static MethodKind named(String name) {
    List<String> names = Arrays.stream(values()).map(MethodKind::toString).toList();
    int index = names.indexOf(Wording.spelling(name));
    if (index < 0) {
      throw new SettingException(
          "method",
          "there is no `method` " + Wording.quote(name) + ". " + Wording.choices(name, names));
    }
    return values()[index];
  }

  /** Tells whether it evolves a state; the others search for a ground state. */
  public boolean evolves() {
    return this != LANCZOS && this != PHASE_ESTIMATION;
  }

  boolean has(String setting) {
    return List.of(settings.split(" ")).contains(setting);
  }

  @Override
  public String toString() {
    return Wording.spelling(name());
  }
}
