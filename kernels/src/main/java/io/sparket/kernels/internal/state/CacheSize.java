package io.sparket.kernels.internal.state;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Sizes tiles from the processor's L2 cache. */
final class CacheSize {
  private static final String LINUX_L2 = "/sys/devices/system/cpu/cpu0/cache/index2/size";
  private static final int USUAL_L2 = 512 << 10;
  private static final int SMALLEST_TILE = 16 << 10;
  private static final int LARGEST_TILE = 4 << 20;

  // Half the cache leaves room for the tables and for the lines on their way in and out.
  private static final int TILE_BYTES = Integer.getInteger("sparket.tileBytes", levelTwo() / 2);

  private CacheSize() {}

  static int tileBytes() {
    return Math.max(SMALLEST_TILE, Math.min(TILE_BYTES, LARGEST_TILE));
  }

  private static int levelTwo() {
    try (InputStream in = new FileInputStream(LINUX_L2)) {
      String size = new String(in.readAllBytes(), StandardCharsets.US_ASCII).strip();
      return Integer.parseInt(size.replace("K", "")) << 10;
    } catch (IOException | NumberFormatException unknown) {
      return USUAL_L2;
    }
  }
}
