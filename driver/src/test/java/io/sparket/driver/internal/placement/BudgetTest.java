package io.sparket.driver.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.state.Format;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final long GIB = 1L << 30;

  /** One executor with two slots, 8 GiB of heap and 100 GiB of disk. */
  private static final Cluster CLUSTER =
      new Cluster(new Format(Precision.DOUBLE, 0, 12, 22), 1, 2, 1, 8 * GIB, 0.6, 100 * GIB, GIB);

  @Test
  void aStateLargerThanTheHeapFitsOnDisk() {
    Budget budget = new Budget(CLUSTER, 16);
    assertThat(budget.fits(31, 0)).isTrue();
    assertThat(budget.cachesInMemory(31, 32.0 * GIB)).isFalse();
    assertThat(budget.fits(31, 64.0 * GIB)).as("beside two forks").isFalse();
  }

  @Test
  void halfTheHeapIsCachedInMemoryAtTheDefaultPartitionCount() {
    assertThat(CLUSTER.defaultPartitions()).isEqualTo(8);
    assertThat(new Budget(CLUSTER, 8).cachesInMemory(28, 4.0 * GIB)).isTrue();
    assertThat(new Budget(CLUSTER, 2).cachesInMemory(28, 4.0 * GIB))
        .as("no room to copy")
        .isFalse();
  }

  @Test
  void smallHeapsGetMorePartitions() {
    assertThat(Budget.best(CLUSTER, 20).partitions()).isEqualTo(8);
    assertThat(Budget.best(CLUSTER, 31).partitions()).isEqualTo(16);
    assertThat(Budget.best(CLUSTER, 31).threads()).isOne();
  }

  @Test
  void manyCoresOnASmallStateBecomeThreadsInsteadOfTinyBlocks() {
    Cluster wide = new Cluster(CLUSTER.format(), 8, 256, 1, 64 * GIB, 0.6, 1000 * GIB, GIB);
    assertThat(wide.defaultPartitions()).isEqualTo(1024);
    Budget budget = Budget.best(wide, 28);
    assertThat(budget.partitions()).as("4 GiB in blocks of 1 MiB").isEqualTo(64);
    assertThat(budget.threads()).isEqualTo(4);
  }

  @Test
  void tooFewPartitionsAreRefusedWithACountThatWorks() {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> new Budget(CLUSTER, 4).require(31, 0))
        .withMessageContainingAll("31 entangled", "32 GiB", "16 GiB", "6.8 GiB", "`partitions` 16");
  }

  @Test
  void tooLittleDiskIsRefusedWithBothSizes() {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> new Budget(CLUSTER, 64).require(32, 0))
        .withMessageContainingAll("64 GiB", "128 GiB", "100 GiB", "spark.local.dir", "single");
  }
}
