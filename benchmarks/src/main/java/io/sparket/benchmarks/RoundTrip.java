package io.sparket.benchmarks;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Applies random gates to |0…0⟩ and then their inverses, and prints as JSON how long each half took
 * and how far the whole state then was from the start.
 *
 * <p>{@code run-class io.sparket.benchmarks.RoundTrip QUBITS GATES PRECISION THREADS}
 */
public final class RoundTrip {
  /** The first trip warms the JIT, which would otherwise slow only the first half. */
  private static final int TRIPS = 2;

  private RoundTrip() {}

  private record Half(double seconds, double distance) {
    /** Python reads NaN and Infinity as Java prints them. */
    String json() {
      return "{\"seconds\": " + seconds + ", \"distance\": " + distance + "}";
    }
  }

  public static void main(String[] args) {
    if (args.length != 4) {
      System.err.println("usage: RoundTrip QUBITS GATES double|single THREADS");
      System.exit(2);
    }
    int qubits = Integer.parseInt(args[0]);
    SimulatorOptions options =
        SimulatorOptions.defaults()
            .withPrecision(Precision.valueOf(args[2].toUpperCase(Locale.ROOT)))
            .withThreads(Integer.parseInt(args[3]));
    Random random = new Random(3);
    List<Gate> gates =
        Stream.generate(() -> randomGate(qubits, random)).limit(Long.parseLong(args[1])).toList();
    List<Gate> inverses = new ArrayList<>(gates.stream().map(Gate::adjoint).toList());
    Collections.reverse(inverses);
    String report = "";
    for (int trip = 0; trip < TRIPS; trip++) {
      try (Simulator simulator = LocalSimulator.create(options)) {
        simulator.allocate(qubits);
        Half out = run(simulator, gates);
        Half back = run(simulator, inverses);
        report = "{\"out\": " + out.json() + ", \"back\": " + back.json() + "}";
      }
    }
    System.out.println(report);
  }

  /** Reading the state runs every queued gate, so fusion cannot cancel one half with the other. */
  private static Half run(Simulator simulator, List<Gate> gates) {
    long[] indices = LongStream.rangeClosed(0, simulator.allocated()).toArray();
    long start = System.nanoTime();
    simulator.apply(gates.stream());
    List<Complex> state = simulator.amplitudes(indices);
    double seconds = (System.nanoTime() - start) / 1e9;
    double squared = state.get(0).minus(Complex.ONE).absSquared();
    squared += state.stream().skip(1).mapToDouble(Complex::absSquared).sum();
    return new Half(seconds, Math.sqrt(squared));
  }

  private static Gate randomGate(int qubits, Random random) {
    int[] on = random.ints(0, qubits).distinct().limit(Math.min(qubits, 3)).toArray();
    double[] angles = random.doubles(3, -Math.PI, Math.PI).toArray();
    return switch (random.nextInt(12)) {
      case 0 -> Gates.h(on[0]);
      case 1 -> Gates.t(on[0]);
      case 2 -> Gates.rx(angles[0], on[0]);
      case 3 -> Gates.ry(angles[0], on[0]);
      case 4 -> Gates.rz(angles[0], on[0]);
      case 5 -> Gates.u(angles[0], angles[1], angles[2], on[0]);
      case 6 -> Gates.cx(on[0], on[1]);
      case 7 -> Gates.cz(on[0], on[1]);
      case 8 -> Gates.swap(on[0], on[1]);
      case 9 -> Gates.ry(angles[0], on[0]).controlled(1L << on[1]);
      case 10 -> Gates.cx(on[0], on[1]).controlled(1L << on[2]);
      default ->
          Gates.rotation(
              new PauliString(1L << on[0] | 1L << on[1], 1L << on[1] | 1L << on[2]), angles[0]);
    };
  }
}
