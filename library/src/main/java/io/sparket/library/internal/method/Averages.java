package io.sparket.library.internal.method;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Running means of a list of values, which stay accurate when the samples hardly differ. */
public final class Averages implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] means;
  private final double[] squaredDeviations;
  private long count;

  /** Begins with no sample of this many values. */
  public Averages(int values) {
    this(new double[values], 0);
  }

  private Averages(double[] means, long count) {
    this.means = means;
    this.count = count;
    squaredDeviations = new double[means.length];
  }

  /** Undoes {@link #words}. */
  static Averages ofWords(long[] words) {
    List<long[]> parts = Words.parted(words);
    Averages averages = new Averages(Words.toReals(parts.get(1)), parts.get(0)[0]);
    System.arraycopy(
        Words.toReals(parts.get(2)), 0, averages.squaredDeviations, 0, averages.means.length);
    return averages;
  }

  /** Returns all that is known of the samples. */
  long[] words() {
    return Words.joined(new long[] {count}, Words.ofReals(means), Words.ofReals(squaredDeviations));
  }

  /** Adds one sample of each value. */
  public void add(double[] sample) {
    addAll(new Averages(sample, 1));
  }

  /** Adds the samples of others (Chan, Golub and LeVeque, 1979); they must have some. */
  public void addAll(Averages others) {
    double share = (double) others.count / (double) (count + others.count);
    for (int i = 0; i < means.length; i++) {
      double gap = others.means[i] - means[i];
      means[i] += gap * share;
      squaredDeviations[i] += others.squaredDeviations[i] + gap * gap * share * (double) count;
    }
    count += others.count;
  }

  /** Returns the number of samples. */
  public long count() {
    return count;
  }

  /** Returns the means. */
  public double[] means() {
    return means.clone();
  }

  /** Returns the means' standard errors, which need two samples or more. */
  public double[] standardErrors() {
    double samples = (double) count;
    return Arrays.stream(squaredDeviations)
        .map(squares -> Math.sqrt(squares / (samples - 1) / samples))
        .toArray();
  }
}
