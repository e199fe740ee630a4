package io.sparket.benchmarks;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.spark.Deployment;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Steps;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * Times an exchange in the middle of a run: read one shuffle, write the next, delete the first.
 * Rounds alternate with {@link PlainFiles}, so that both meet the same machine.
 */
public final class ExchangeBenchmark {
  private static final int PARTITION_BITS = 3;
  private static final int PARTITIONS = 1 << PARTITION_BITS;
  private static final int THREADS = 2;
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 5;
  private static final double TARGET = 2;

  private final Backend backend;
  private final PlainFiles plain;
  private final int localBits;

  private ExchangeBenchmark(Backend backend, PlainFiles plain, int localBits) {
    this.backend = backend;
    this.plain = plain;
    this.localBits = localBits;
  }

  /** Prints a table, and exits with 1 if an exchange misses the target. */
  public static void main(String[] args) throws IOException {
    if (args.length > 1 || (args.length == 1 && !args[0].matches("2[0-9]"))) {
      System.err.println("usage: benchmarks/exchange [QUBITS], from 20 to 29 (default 26)");
      System.exit(2);
    }
    int localBits = (args.length == 0 ? 26 : Integer.parseInt(args[0])) - PARTITION_BITS;
    boolean met;
    try (SparkSession session =
            Sessions.open(Optional.of("local[" + THREADS + "]"), OptionalInt.empty(), Map.of());
        Backend backend = backend(session);
        PlainFiles plain = new PlainFiles(PARTITIONS, 16 << localBits, THREADS)) {
      met = new ExchangeBenchmark(backend, plain, localBits).run();
    }
    System.exit(met ? 0 : 1);
  }

  private static Backend backend(SparkSession session) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
    Deployment deployment = Deployment.survey(context, Precision.DOUBLE);
    return deployment.backend(
        SimulatorOptions.defaults(), new Budget(deployment.cluster(), PARTITIONS));
  }

  private boolean run() {
    long highest = Bits.low(PARTITION_BITS) << (localBits - PARTITION_BITS);
    backend.reserve(localBits + PARTITION_BITS);
    backend.run(new Steps.Grow(localBits, localBits));
    backend.exchange(new Exchange(Bits.split(highest), Bits.split(highest), Bits.low(localBits)));
    backend.run(new Steps.Grow(localBits, localBits));
    System.out.println("| Index bits that become global | Exchange | Plain files | Ratio |");
    System.out.println("|---|--:|--:|--:|");
    boolean met = compare("the highest three", highest);
    met &= compare("4, 9 and 14", 1 << 4 | 1 << 9 | 1 << 14);
    met &= compare("1, 9 and 14: one is a vector lane", 1 << 1 | 1 << 9 | 1 << 14);
    met &= compare("0, 1 and 2: all are vector lanes", 0b111);
    return met;
  }

  private boolean compare(String name, long leaving) {
    long stored = Bits.low(localBits) | Bits.low(PARTITION_BITS) << Shard.GLOBAL_SHIFT;
    Exchange exchange = new Exchange(Bits.split(leaving), Bits.split(leaving), stored);
    double[] exchanges = new double[WARM_UPS + ROUNDS];
    double[] copies = new double[exchanges.length];
    for (int round = 0; round < exchanges.length; round++) {
      exchanges[round] = seconds(() -> backend.exchange(exchange));
      copies[round] = seconds(plain::rewrite);
    }
    double ratio = median(exchanges) / median(copies);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %.2f s | %.2f |%n",
        name,
        median(exchanges),
        median(copies),
        ratio);
    return ratio <= TARGET;
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] rounds) {
    return Arrays.stream(rounds).skip(WARM_UPS).sorted().toArray()[ROUNDS / 2];
  }
}
