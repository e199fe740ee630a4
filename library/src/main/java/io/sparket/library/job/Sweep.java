package io.sparket.library.job;

import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A grid of jobs. Its points are all combinations of the keys' values, numbered from 0 with the
 * last key changing fastest. Immutable.
 *
 * <pre>{@code
 * Sweep sweep =
 *     Sweep.of(point -> GroundJob.of(ising.with("h", point.text("h")).hamiltonian()))
 *         .over("h", List.of(0.5, 1.0, 1.5));
 * }</pre>
 */
public final class Sweep implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most points that a sweep can have. */
  public static final int MAX_POINTS = 10_000_000;

  /** Makes the job of a point. It may be called more than once, and on an executor. */
  @FunctionalInterface
  public interface Jobs extends Serializable {
    /** Returns the job. */
    Job at(Point point);
  }

  /** One value for each key. Asking for another key throws {@link IllegalArgumentException}. */
  public static final class Point {
    private final int number;
    private final Map<String, Object> values;

    private Point(int number, Map<String, Object> values) {
      this.number = number;
      this.values = values;
    }

    /** Returns the point's number. */
    public int number() {
      return number;
    }

    /** Returns any value as text. */
    public String text(String key) {
      return valueOf(values, key).toString();
    }

    /** Returns a value that is a number. */
    public double real(String key) {
      return NumberText.real(text(key)).orElseThrow(() -> isNot(key, "a number"));
    }

    /** Returns a value that is a whole number. */
    public long whole(String key) {
      return NumberText.whole(text(key)).orElseThrow(() -> isNot(key, "a whole number"));
    }

    private IllegalArgumentException isNot(String key, String kind) {
      return new IllegalArgumentException(key + " is " + text(key) + ", which is not " + kind);
    }

    @Override
    public String toString() {
      return "point " + number + " " + values;
    }
  }

  private final Jobs jobs;
  private final Map<String, List<Object>> axes;

  private Sweep(Jobs jobs, Map<String, List<Object>> axes) {
    this.jobs = Objects.requireNonNull(jobs);
    this.axes = axes;
  }

  /** Returns the sweep of one point, to which {@link #over} adds keys. */
  public static Sweep of(Jobs jobs) {
    return new Sweep(jobs, Map.of());
  }

  /**
   * Adds a key, which becomes a column of the results.
   *
   * @param values numbers, strings or booleans
   */
  public Sweep over(String key, List<?> values) {
    Refuse.when(
        key.isBlank() || axes.containsKey(key),
        key,
        "the key '" + key + "' is blank, or is swept twice; rename it");
    Refuse.when(
        values.isEmpty(),
        key,
        "the key '" + key + "' has no values, so there are no points; add one");
    Refuse.when(
        (long) size() * values.size() > MAX_POINTS,
        key,
        "with the key '" + key + "' the sweep has over " + MAX_POINTS + " points; split it");
    for (Object value : values) {
      Refuse.when(
          !(value instanceof Number || value instanceof String || value instanceof Boolean),
          key,
          "the key '"
              + key
              + "' takes numbers, strings or booleans; make other objects from those, in the function of the point");
    }
    Map<String, List<Object>> all = new LinkedHashMap<>(axes);
    all.put(key, List.copyOf(values));
    return new Sweep(jobs, all);
  }

  /** Returns the keys, in the order in which they were added. */
  public List<String> keys() {
    return List.copyOf(axes.keySet());
  }

  /** Returns the values of a key. */
  public List<Object> values(String key) {
    return valueOf(axes, key);
  }

  /** Returns the number of points. */
  public int size() {
    return axes.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the point with this number. */
  public Point point(int number) {
    int stride = size();
    Objects.checkIndex(number, stride);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, List<Object>> axis : axes.entrySet()) {
      stride /= axis.getValue().size();
      values.put(axis.getKey(), axis.getValue().get(number / stride % axis.getValue().size()));
    }
    return new Point(number, values);
  }

  /** Returns the job of the point with this number. */
  public Job job(int number) {
    return jobs.at(point(number));
  }

  private static <T> T valueOf(Map<String, T> byKey, String key) {
    T value = byKey.get(key);
    if (value == null) {
      throw new IllegalArgumentException(
          "the sweep has no key "
              + Wording.quote(key)
              + ". "
              + Wording.choices(key, byKey.keySet()));
    }
    return value;
  }

  @Override
  public String toString() {
    return "sweep of " + Wording.count(size(), "point") + " over " + keys();
  }
}
