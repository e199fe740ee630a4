package io.sparket.kernels.internal.query;

import java.io.Serializable;
import java.util.Arrays;

/** Basis states, each with the time at which it was drawn. */
public final class Arrivals implements Serializable {
  private static final long serialVersionUID = 1;

  private long[] states = new long[16];
  private double[] times = new double[16];
  private int size;

  /** Creates an empty set of draws. */
  public Arrivals() {}

  /** Returns the number of draws. */
  public int size() {
    return size;
  }

  /** Returns the basis state of one draw. */
  public long state(int draw) {
    return states[draw];
  }

  /** Returns the time of one draw, from 0 up to 1. */
  public double time(int draw) {
    return times[draw];
  }

  void add(long state, double time) {
    reserve(1);
    states[size] = state;
    times[size++] = time;
  }

  /** Adds the draws from other basis states. */
  public void addAll(Arrivals other) {
    reserve(other.size);
    System.arraycopy(other.states, 0, states, size, other.size);
    System.arraycopy(other.times, 0, times, size, other.size);
    size += other.size;
  }

  private void reserve(int more) {
    if (size + more > states.length) {
      states = Arrays.copyOf(states, Math.max(size + more, 2 * size));
      times = Arrays.copyOf(times, states.length);
    }
  }

  /** Returns the states in order of time. Times are uniform in [0, 1), so buckets sort them. */
  public long[] inOrder() {
    int[] starts = new int[size + 2];
    for (int i = 0; i < size; i++) {
      starts[(int) (times[i] * size) + 1]++;
    }
    for (int bucket = 0; bucket <= size; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    long[] sorted = new long[size];
    double[] sortedTimes = new double[size];
    for (int i = 0; i < size; i++) {
      int to = starts[(int) (times[i] * size)]++;
      sorted[to] = states[i];
      sortedTimes[to] = times[i];
    }
    finishByInsertion(sorted, sortedTimes);
    return sorted;
  }

  private static void finishByInsertion(long[] states, double[] times) {
    for (int i = 1; i < states.length; i++) {
      long state = states[i];
      double time = times[i];
      int to = i;
      for (; to > 0 && times[to - 1] > time; to--) {
        states[to] = states[to - 1];
        times[to] = times[to - 1];
      }
      states[to] = state;
      times[to] = time;
    }
  }
}
