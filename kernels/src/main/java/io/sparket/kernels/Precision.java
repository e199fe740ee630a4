package io.sparket.kernels;

/** How amplitudes are stored. Sums over a state accumulate in double precision either way. */
public enum Precision {
  /** Two 64-bit numbers an amplitude. */
  DOUBLE(16),
  /** Two 32-bit numbers an amplitude: half the memory and about twice the speed. */
  SINGLE(8);

  private final int bytesPerAmplitude;

  Precision(int bytesPerAmplitude) {
    this.bytesPerAmplitude = bytesPerAmplitude;
  }

  /** Returns the size of one amplitude. */
  public int bytesPerAmplitude() {
    return bytesPerAmplitude;
  }
}
