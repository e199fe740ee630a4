package io.sparket.library.internal.method;

import io.sparket.library.job.SettingException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A method with the settings that a user gave it, by name. */
public record MethodSettings(MethodKind kind, Map<String, Number> given) implements Serializable {
  private static final int USUAL_ORDER = 2;

  /** Sets a value, or refuses a setting that the method lacks. */
  public MethodSettings with(String setting, Number value) {
    if (!kind.has(setting)) {
      String others =
          Arrays.stream(MethodKind.values())
              .filter(other -> other.evolves() == kind.evolves() && other.has(setting))
              .map(MethodKind::toString)
              .collect(Collectors.joining(" or "));
      throw new SettingException(
          setting,
          "`"
              + setting
              + "` is "
              + (others.isEmpty() ? "not for `method` " + kind : "for `method` " + others)
              + "; drop it");
    }
    Map<String, Number> changed = new TreeMap<>(given);
    changed.put(setting, value);
    return new MethodSettings(kind, changed);
  }

  /** Sets the order, or refuses one that has no formula. */
  public MethodSettings withOrder(int order) {
    MethodSettings changed = with("order", order);
    if (kind == MethodKind.LCU) {
      Refuse.outside("order", order, 1, LcuMethod.MOST_ORDER);
    } else {
      TrotterMethod.ofOrder(order);
    }
    return changed;
  }

  boolean has(String setting) {
    return given.containsKey(setting);
  }

  long whole(String setting, long otherwise) {
    return given.getOrDefault(setting, otherwise).longValue();
  }

  /** Returns the tolerance, and refuses one that rounding does not allow. */
  double tolerance(double otherwise, double least, Conditions conditions) {
    double tolerance = given.getOrDefault("tolerance", otherwise).doubleValue();
    if (has("tolerance") && tolerance < least) {
      throw new SettingException(
          "tolerance",
          String.format(
              Locale.ROOT,
              "`tolerance` %s is lost in rounding; give more than %.1e%s",
              tolerance,
              least,
              conditions.isSingle() ? ", or `precision` double" : ""));
    }
    return tolerance;
  }

  TrotterMethod formula() {
    return new TrotterMethod((int) whole("order", USUAL_ORDER));
  }

  @Override
  public String toString() {
    return given.isEmpty() ? kind.toString() : kind + " " + given;
  }
}
