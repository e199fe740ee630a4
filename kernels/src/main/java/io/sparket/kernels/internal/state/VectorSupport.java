package io.sparket.kernels.internal.state;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.incubator.vector.VectorShape;

/**
 * Decides whether this JVM runs the vector kernels, and at which width. The JIT needs the width as
 * a constant, so the first format to ask fixes it; any other width then runs on the scalar kernels.
 */
public final class VectorSupport {
  /** Overrides the width: 128, 256, 512, or 0 for the scalar kernels. */
  private static final String PROPERTY = "sparket.vectorBits";

  private static final int NARROWEST = 128;
  private static final int WIDEST_BITS = detect();
  private static final AtomicInteger CLAIMED = new AtomicInteger();

  private VectorSupport() {}

  /** Returns the widest vectors that this JVM can use, or 0 if it can use none. */
  public static int widestBits() {
    return WIDEST_BITS;
  }

  /** Tells whether the vector kernels run this format. */
  public static boolean claim(Format format) {
    int bits = format.vectorBits();
    if (bits < NARROWEST || bits > WIDEST_BITS) {
      return false;
    }
    CLAIMED.compareAndSet(0, bits);
    return CLAIMED.get() == bits;
  }

  /** Returns the width that was claimed. */
  public static int claimedBits() {
    return CLAIMED.get();
  }

  private static int detect() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return scalarBecause(
          "the JVM was started without --add-modules=jdk.incubator.vector;"
              + " under spark-submit, give that to --driver-java-options");
    }
    Integer chosen = Integer.getInteger(PROPERTY);
    if (chosen != null) {
      return Integer.highestOneBit(Math.max(0, Math.min(chosen, 512)));
    }
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client") || mode.contains("interpreted mode")) {
      return scalarBecause("the JVM's optimising compiler is switched off");
    }
    int bits = Math.min(Hardware.vectorBits(), 512);
    // Every processor with wider vectors has FMA, and asking the JVM takes tens of milliseconds.
    if (bits < NARROWEST || (bits == NARROWEST && !Hardware.hasFma())) {
      return scalarBecause("the processor has no vector FMA instructions");
    }
    return bits;
  }

  private static int scalarBecause(String reason) {
    System.err.println("sparket: warning: using the slower scalar kernels, because " + reason);
    return 0;
  }

  /** Apart, so that nothing links to the incubator module unless it is there. */
  private static final class Hardware {
    private Hardware() {}

    static int vectorBits() {
      return VectorShape.preferredShape().vectorBitSize();
    }

    static boolean hasFma() {
      try {
        return Boolean.parseBoolean(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue());
      } catch (IllegalArgumentException notHotSpot) {
        return false;
      }
    }
  }
}
