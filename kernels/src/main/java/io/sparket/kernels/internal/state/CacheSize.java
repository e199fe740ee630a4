package io.sparket.kernels.internal.state;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Sizes tiles from the processor's caches. */
final class CacheSize {
  private static final int USUAL_L2 = 512 << 10;
  private static final int SMALLEST_TILE = 16 << 10;
  private static final int LARGEST_TILE = 4 << 20;

  /** The kernels wait for arithmetic, not for L3, so a larger tile that saves passes wins. */
  private static final int L3_TILE = 1 << 20;

  /** No more cores than this share one L3 on the processors whose L3 is that fast. */
  private static final int CORES_PER_L3 = 16;

  private static final int TILE_BYTES = Integer.getInteger("sparket.tileBytes", fitting());

  private CacheSize() {}

  static int tileBytes() {
    return Math.max(SMALLEST_TILE, Math.min(TILE_BYTES, LARGEST_TILE));
  }

  /** Half a cache leaves room for the tables and for the lines on their way in and out. */
  private static int fitting() {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), CORES_PER_L3);
    int inLevelTwo = bytes(2, USUAL_L2) / 2;
    return bytes(3, 0) / cores / 2 >= L3_TILE ? Math.max(inLevelTwo, L3_TILE) : inLevelTwo;
  }

  private static int bytes(int level, int otherwise) {
    String linux = "/sys/devices/system/cpu/cpu0/cache/index" + level + "/size";
    try (InputStream in = new FileInputStream(linux)) {
      String size = new String(in.readAllBytes(), StandardCharsets.US_ASCII).strip();
      return Math.min(Integer.parseInt(size.replace("K", "")), 1 << 20) << 10;
    } catch (IOException | NumberFormatException unknown) {
      return otherwise;
    }
  }
}
