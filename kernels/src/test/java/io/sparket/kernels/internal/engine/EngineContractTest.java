package io.sparket.kernels.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.VectorSupport;
import io.sparket.kernels.testing.SimulatorContract;
import jdk.incubator.vector.VectorShape;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** The contract for each kernel set and precision. The build runs it at several vector widths. */
@DisabledIf("repeatsTheMainRun")
class EngineContractTest {
  /** Tiles and slabs so small that a few qubits reach across lanes, tiles and slabs. */
  private static Format tiny(Precision precision, int laneBits) {
    return new Format(precision, laneBits, laneBits + 4, laneBits + 5);
  }

  private static Format tinyVector(Precision precision) {
    return tiny(precision, Shards.preferredFormat(precision).laneBits());
  }

  /** Tells whether this extra run has the processor's own width, which the main run has tested. */
  static boolean repeatsTheMainRun() {
    return Boolean.getBoolean("sparket.test.otherWidth")
        && VectorSupport.widestBits() == VectorShape.preferredShape().vectorBitSize();
  }

  @Test
  void theVectorKernelsAreInUse() {
    try (Simulator simulator = LocalSimulator.create()) {
      assertThat(simulator.statistics().kernel()).startsWith("vector-");
    }
  }

  abstract static class InSinglePrecision extends SimulatorContract {
    @Override
    protected Precision precision() {
      return Precision.SINGLE;
    }
  }

  @Nested
  class AsShipped extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return LocalSimulator.create(options);
    }
  }

  @Nested
  class VectorDouble extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new LocalBackend(tinyVector(precision()), 2), options);
    }
  }

  @Nested
  class VectorSingle extends InSinglePrecision {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new LocalBackend(tinyVector(precision()), 2), options);
    }
  }

  @Nested
  class ScalarDouble extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new LocalBackend(tiny(precision(), 0), 2), options);
    }
  }

  @Nested
  class ScalarSingle extends InSinglePrecision {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new LocalBackend(tiny(precision(), 0), 1), options);
    }
  }

  /** As on an executor that is sent a plan for vectors that it does not have. */
  @Nested
  class ScalarWithSixteenLanes extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new LocalBackend(tiny(precision(), 4), 1), options);
    }
  }

  @Nested
  class FourPartitions extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new InMemoryPartitions(tinyVector(precision()), 2), options);
    }

    @Override
    protected int queryQubits() {
      return 11;
    }
  }

  @Nested
  class SixtyFourPartitions extends SimulatorContract {
    @Override
    protected Simulator create(SimulatorOptions options) {
      return new Engine(new InMemoryPartitions(tinyVector(precision()), 6), options);
    }
  }
}
