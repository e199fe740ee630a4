package io.sparket.driver.internal.placement;

/** What the {@link CountingBackend}s of one job have been asked for. Sizes are in bytes. */
public final class Usage {
  private double heldBytes;
  private double peakBytes;
  private int peakBits;
  private double shuffledBytes;
  private boolean followsOutcomes;

  /** Returns the most that all open states took together. */
  public double peakBytes() {
    return peakBytes;
  }

  /** Returns log2 of the amplitudes of the largest state. */
  public int peakBits() {
    return peakBits;
  }

  /** Returns what all exchanges write; they read as much. */
  public double shuffledBytes() {
    return shuffledBytes;
  }

  /** Tells whether the job went on after a measurement, so that a run may take another course. */
  public boolean followsOutcomes() {
    return followsOutcomes;
  }

  double heldBytes() {
    return heldBytes;
  }

  void hold(double moreBytes) {
    heldBytes += moreBytes;
    peakBytes = Math.max(peakBytes, heldBytes);
  }

  void reach(int bits) {
    peakBits = Math.max(peakBits, bits);
  }

  void shuffle(double bytes) {
    shuffledBytes += bytes;
  }

  void followOutcome() {
    followsOutcomes = true;
  }
}
