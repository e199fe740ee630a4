package io.sparket.driver.internal.settings;

import java.util.List;
import java.util.Optional;

/** Settings that change one kind of thing, under their heading in the help. */
public record Section<T>(String heading, List<Setting<T>> settings) {
  /** Applies the settings that were given, in the order of the table. */
  public T apply(T start, Settings given) {
    T target = start;
    for (Setting<T> setting : settings) {
      Optional<SettingValue> value = given.get(setting.name());
      target = value.isPresent() ? setting.effect().apply(target, value.get()) : target;
    }
    return target;
  }
}
