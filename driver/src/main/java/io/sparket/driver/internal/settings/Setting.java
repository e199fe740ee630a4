package io.sparket.driver.internal.settings;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * One row of a table of settings.
 *
 * @param label what help calls its value
 * @param effect returns what is being built, with the setting applied
 */
public record Setting<T>(
    String name, Key key, String label, String help, BiFunction<T, SettingValue, T> effect) {
  static <T> Setting<T> whole(
      String name, String label, String help, BiFunction<T, Long, T> effect) {
    return new Setting<>(
        name,
        Key.of(Key.Kind.WHOLE),
        label,
        help,
        (target, value) -> effect.apply(target, value.whole()));
  }

  static <T> Setting<T> small(
      String name, String label, String help, BiFunction<T, Integer, T> effect) {
    return new Setting<>(
        name,
        Key.of(Key.Kind.WHOLE),
        label,
        help,
        (target, value) -> effect.apply(target, value.small()));
  }

  static <T> Setting<T> real(
      String name, String label, String help, BiFunction<T, Double, T> effect) {
    return new Setting<>(
        name,
        Key.of(Key.Kind.REAL),
        label,
        help,
        (target, value) -> effect.apply(target, value.real()));
  }

  static <T> Setting<T> text(
      String name, String label, String help, BiFunction<T, String, T> effect) {
    return new Setting<>(
        name,
        Key.of(Key.Kind.TEXT),
        label,
        help,
        (target, value) -> effect.apply(target, value.text()));
  }

  static <T> Setting<T> texts(
      String name, String label, String help, BiFunction<T, List<String>, T> effect) {
    return new Setting<>(
        name, Key.TEXTS, label, help, (target, value) -> effect.apply(target, value.all()));
  }

  static <T> Setting<T> choice(
      String name, List<String> choices, String help, BiFunction<T, String, T> effect) {
    String label = choices.size() > 3 || name.equals("method") ? "NAME" : String.join("|", choices);
    return new Setting<>(
        name,
        Key.choice(choices),
        label,
        help,
        (target, value) -> effect.apply(target, value.choice(choices)));
  }

  static <T> Setting<T> toggle(String name, String help, UnaryOperator<T> effect) {
    return new Setting<>(
        name,
        Key.of(Key.Kind.SWITCH),
        "",
        help,
        (target, value) -> value.truth() ? effect.apply(target) : target);
  }

  /** Returns a setting that its reader looks up by name, since it needs more than the target. */
  public static <T> Setting<T> lookedUp(String name, Key key, String label, String help) {
    return new Setting<>(name, key, label, help, (target, value) -> target);
  }
}
