package io.sparket.driver.internal.plot;

import java.awt.Color;

/** Colours that stay distinct for colour-blind readers. */
final class Palette {
  /** Okabe and Ito's set, less the yellow, which is faint on white. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  /** Even steps along viridis, by van der Walt and Smith (CC0). */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Palette() {}

  /** Returns the colour of one of {@code count} curves. */
  static Color curve(int index, int count) {
    return count <= DISTINCT.length ? new Color(DISTINCT[index]) : ramp(0.9 * index / (count - 1));
  }

  /** Returns the colour at a fraction, from 0 to 1, of the way from dark to light. */
  static Color ramp(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    float[] from = new Color(RAMP[below]).getRGBColorComponents(null);
    float[] to = new Color(RAMP[below + 1]).getRGBColorComponents(null);
    for (int i = 0; i < from.length; i++) {
      from[i] += (float) (place - below) * (to[i] - from[i]);
    }
    return new Color(from[0], from[1], from[2]);
  }
}
