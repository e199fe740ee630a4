package io.sparket.library.input;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** An immutable value for each {@link Limit}. */
public final class ReadLimits implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String SIZE_SUFFIXES = "kmg";
  private static final ReadLimits DEFAULTS = new ReadLimits(new EnumMap<>(Limit.class));

  /** Defaults are not stored, since they follow the heap of the JVM that reads. */
  private final EnumMap<Limit, Long> chosen;

  private ReadLimits(EnumMap<Limit, Long> chosen) {
    this.chosen = chosen;
  }

  /** Returns the limits that hold unless they are changed. */
  public static ReadLimits defaults() {
    return DEFAULTS;
  }

  /** Returns the value of one limit. */
  public long get(Limit limit) {
    Long value = chosen.get(limit);
    return value == null ? limit.usual() : value;
  }

  /**
   * Returns these limits with one changed.
   *
   * @throws RefusalException if the value is negative or more than the readers can honour
   */
  public ReadLimits with(Limit limit, long value) {
    if (value < 0 || value > limit.ceiling()) {
      throw new RefusalException(
          "the limit " + limit + " must be from 0 to " + limit.ceiling() + ", but is " + value);
    }
    EnumMap<Limit, Long> values = new EnumMap<>(chosen);
    values.put(limit, value);
    return new ReadLimits(values);
  }

  /**
   * Returns these limits changed by a setting such as {@code file-size=1500m} or {@code
   * gates=1e10}. The suffixes k, m and g are powers of 1024.
   *
   * @throws RefusalException if the name or the value is wrong
   */
  public ReadLimits with(String setting) {
    String[] parts = setting.toLowerCase(Locale.ROOT).split("=", 2);
    List<String> names = Arrays.stream(Limit.values()).map(Limit::toString).toList();
    String name = parts[0].strip().replace('_', '-');
    if (!names.contains(name)) {
      throw new RefusalException(
          "there is no limit " + Wording.quote(name) + ". " + Wording.choices(name, names));
    }
    OptionalLong value = parts.length < 2 ? OptionalLong.empty() : amount(parts[1].strip());
    if (value.isEmpty()) {
      throw new RefusalException(
          "the limit " + name + " needs a whole number, such as " + name + "=500, 2e9 or 64m");
    }
    return with(Limit.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')), value.getAsLong());
  }

  private static OptionalLong amount(String text) {
    int power = text.isEmpty() ? 0 : 1 + SIZE_SUFFIXES.indexOf(text.charAt(text.length() - 1));
    if (power == 0) {
      return NumberText.whole(text);
    }
    return NumberText.real(text.substring(0, text.length() - 1)).stream()
        .mapToLong(number -> (long) Math.scalb(number, 10 * power))
        .findAny();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReadLimits limits && chosen.equals(limits.chosen);
  }

  @Override
  public int hashCode() {
    return chosen.hashCode();
  }
}
