package io.sparket.kernels.internal.engine;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.sparket.kernels.Precision;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * How much memory a state needs and this JVM has. Sizes are doubles, since 2^63 × 16 is no long.
 */
public final class HeapRoom {
  private static final List<String> UNITS =
      List.of("bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
  private static final double SLAB_BYTES = 1 << 26;
  private static final double WORKING_BYTES = 64 << 20;

  private HeapRoom() {}

  /** Returns the size of 2^bits amplitudes. */
  public static double stateBytes(int bits, Precision precision) {
    return Math.scalb((double) precision.bytesPerAmplitude(), bits);
  }

  /** Tells whether states of this total size fit in the heap. */
  public static boolean fits(double bytes) {
    // Looking up the region size takes tens of milliseconds, which small states need not pay.
    return bytes <= Runtime.getRuntime().maxMemory() / 4.0 || bytes <= availableBytes();
  }

  /** Returns how much of the heap states may fill. */
  public static double availableBytes() {
    return availableBytes((double) Runtime.getRuntime().maxMemory(), regionBytes());
  }

  /** Returns how much states may fill of a heap with G1 regions of this size, or 0 without G1. */
  public static double availableBytes(double heap, long region) {
    double room = heap - Math.min(heap / 2, WORKING_BYTES + heap / 50);

    // Under G1 each slab's header spills into one more region; other collectors keep a young third.
    return room * (region == 0 ? 2.0 / 3 : SLAB_BYTES / (SLAB_BYTES + region));
  }

  private static long regionBytes() {
    try {
      return Long.parseLong(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("G1HeapRegionSize")
              .getValue());
    } catch (IllegalArgumentException notHotSpot) {
      return 0;
    }
  }

  /** Writes a size with three digits at most, such as "4 PiB" or "17.8 GiB". */
  public static String format(double bytes) {
    int unit = 0;
    double value = bytes;
    while (value >= 1024 && unit < UNITS.size() - 1) {
      value /= 1024;
      unit++;
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(value < 1000 ? 3 : 4));
    return rounded.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
  }
}
