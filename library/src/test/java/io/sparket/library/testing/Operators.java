package io.sparket.library.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Reads and compares whole operators, global phase included. Element j of a list is bit j. */
public final class Operators {
  private static final double TOLERANCE = 1e-10;
  private static final SimulatorOptions OPTIONS =
      SimulatorOptions.defaults().withSeed(1).withThreads(1);

  private Operators() {}

  /** Returns the matrix, by rows. One run on halves of Bell pairs gives every column. */
  public static Complex[][] matrix(int qubits, Function<List<Qubit>, Operation> operation) {
    try (Machine machine = Machine.local(OPTIONS)) {
      Register rows = machine.allocate(qubits);
      Register columns = machine.allocate(qubits);
      for (int j = 0; j < qubits; j++) {
        machine.apply(Ops.h(columns.get(j)).then(Ops.cnot(columns.get(j), rows.get(j))));
      }
      machine.apply(operation.apply(rows));
      Complex[] amplitudes = amplitudes(machine, 2 * qubits);
      int size = 1 << qubits;
      Complex[][] matrix = new Complex[size][size];
      for (int i = 0; i < amplitudes.length; i++) {
        matrix[i % size][i / size] = amplitudes[i].times(Math.sqrt(size));
      }
      return matrix;
    }
  }

  /** Returns the state that an operation makes of one basis state. */
  public static Complex[] column(
      int qubits, long index, Function<List<Qubit>, Operation> operation) {
    try (Machine machine = Machine.local(OPTIONS)) {
      Register register = machine.allocate(qubits);
      machine.apply(flip(index, register).then(operation.apply(register)));
      return amplitudes(machine, qubits);
    }
  }

  /** Asserts that an operation is U, its adjoint U†, and their controlled forms diag(I, ·). */
  public static void assertOperator(
      Complex[][] expected, int qubits, Function<List<Qubit>, Operation> operation) {
    Complex[][] adjoint = new Complex[expected.length][expected.length];
    for (int i = 0; i < expected.length * expected.length; i++) {
      adjoint[i % expected.length][i / expected.length] =
          expected[i / expected.length][i % expected.length].conjugate();
    }
    Function<List<Qubit>, Operation> controlled =
        q -> operation.apply(q.subList(0, qubits)).controlled(q.get(qubits));
    assertRows("operator", expected, matrix(qubits, operation));
    assertRows("adjoint", adjoint, matrix(qubits, operation.andThen(Operation::adjoint)));
    assertRows("controlled", besideIdentity(expected), matrix(qubits + 1, controlled));
    assertRows(
        "controlled adjoint",
        besideIdentity(adjoint),
        matrix(qubits + 1, controlled.andThen(Operation::adjoint)));
  }

  /**
   * Asserts that an operation sends each basis state of a domain to its image with phase 1, and
   * checks its adjoint and controlled forms. All states run at once, each with its own random
   * amplitude, so a fault on any one of them shows.
   */
  public static void assertPermutation(
      LongUnaryOperator image,
      LongPredicate domain,
      int qubits,
      Function<List<Qubit>, Operation> operation) {
    try (Machine machine = Machine.local(OPTIONS)) {
      Register register = machine.allocate(qubits);
      Qubit control = machine.allocate(1).get(0);
      superpose(machine, register, domain);
      machine.apply(Ops.h(control));
      int size = 1 << qubits;
      Complex[] start = amplitudes(machine, qubits + 1);
      Complex[] moved = new Complex[2 * size];
      Arrays.fill(moved, Complex.ZERO);
      for (int x = 0; x < size; x++) {
        if (domain.test(x)) {
          int y = Objects.checkIndex(Math.toIntExact(image.applyAsLong(x)), size);
          moved[y] = start[x];
          moved[size + y] = start[size + x];
        }
      }
      Operation permutation = operation.apply(register);
      machine.apply(permutation);
      assertEntries("operator", moved, amplitudes(machine, qubits + 1));
      machine.apply(permutation.adjoint());
      assertEntries("adjoint", start, amplitudes(machine, qubits + 1));
      machine.apply(permutation.controlled(control));
      System.arraycopy(start, 0, moved, 0, size);
      assertEntries("controlled", moved, amplitudes(machine, qubits + 1));
    }
  }

  /** Returns the largest singular value of a − b. */
  public static double distance(Complex[][] a, Complex[][] b) {
    Complex[][] power = new Complex[a.length][a[0].length];
    for (int row = 0; row < a.length; row++) {
      for (int column = 0; column < a[0].length; column++) {
        power[row][column] = a[row][column].minus(b[row][column]);
      }
    }
    // The 2^k-th root of the Frobenius norm of (D†D)^(2^(k−1)) tends to the answer.
    double logarithm = 0;
    for (int k = 0; k < 40; k++) {
      double squares =
          Arrays.stream(power).flatMap(Arrays::stream).mapToDouble(Complex::absSquared).sum();
      if (squares == 0) {
        return 0;
      }
      logarithm += Math.scalb(Math.log(squares), -k - 1);
      power = gram(power, 1 / squares);
    }
    return Math.exp(logarithm);
  }

  /** Hands over the gates that a simulator would be given, and simulates none. */
  public static void forEachGate(
      int qubits, Function<List<Qubit>, Operation> operation, Consumer<Gate> receiver) {
    Simulator idle = LocalSimulator.create(OPTIONS);
    InvocationHandler diverter =
        (proxy, method, arguments) -> {
          if (arguments != null && arguments[0] instanceof Gate gate) {
            receiver.accept(gate);
            return null;
          }
          return method.invoke(idle, arguments);
        };
    Class<?>[] types = {Simulator.class};
    try (Machine machine =
        Machine.on(
            (Simulator) Proxy.newProxyInstance(types[0].getClassLoader(), types, diverter))) {
      machine.apply(operation.apply(machine.allocate(qubits)));
    }
  }

  /** Returns the gates that a simulator would be given. */
  public static List<Gate> gates(int qubits, Function<List<Qubit>, Operation> operation) {
    List<Gate> gates = new ArrayList<>();
    forEachGate(qubits, operation, gates::add);
    return gates;
  }

  private static void superpose(Machine machine, Register register, LongPredicate domain) {
    for (Qubit qubit : register) {
      machine.apply(Ops.ry(machine.random().nextDouble(1.2, 1.9), qubit));
      machine.apply(Ops.r1(machine.random().nextDouble(6), qubit));
    }
    try (Register outside = machine.allocate(1)) {
      Operation mark = Ops.x(outside.get(0)).controlled(register);
      for (long x = 0; x < 1L << register.size(); x++) {
        if (!domain.test(x)) {
          machine.apply(Operation.within(flip(~x, register), mark));
        }
      }
      machine.simulator().postselect(PauliString.of(Pauli.Z, outside.get(0).index()), Result.ZERO);
    }
  }

  private static Operation flip(long mask, List<Qubit> qubits) {
    return Operation.sequence(
        qubits.size(),
        j -> (mask >> j & 1) == 1 ? Ops.x(qubits.get((int) j)) : Operation.identity());
  }

  private static Complex[] amplitudes(Machine machine, int qubits) {
    long[] indices = LongStream.range(0, 1L << qubits).toArray();
    return machine.simulator().amplitudes(indices).toArray(new Complex[0]);
  }

  private static Complex[][] gram(Complex[][] matrix, double scale) {
    int size = matrix[0].length;
    Complex[][] gram = new Complex[size][size];
    for (int i = 0; i < size * size; i++) {
      double re = 0;
      double im = 0;
      for (Complex[] row : matrix) {
        Complex left = row[i / size];
        Complex right = row[i % size];
        re += left.re() * right.re() + left.im() * right.im();
        im += left.re() * right.im() - left.im() * right.re();
      }
      gram[i / size][i % size] = new Complex(re * scale, im * scale);
    }
    return gram;
  }

  private static Complex[][] besideIdentity(Complex[][] block) {
    int size = block.length;
    Complex[][] matrix = new Complex[2 * size][2 * size];
    for (int row = 0; row < size; row++) {
      Arrays.fill(matrix[row], Complex.ZERO);
      Arrays.fill(matrix[size + row], Complex.ZERO);
      matrix[row][row] = Complex.ONE;
      System.arraycopy(block[row], 0, matrix[size + row], size, size);
    }
    return matrix;
  }

  private static void assertRows(String form, Complex[][] expected, Complex[][] actual) {
    assertThat(actual.length).as(form + " size").isEqualTo(expected.length);
    for (int row = 0; row < expected.length; row++) {
      assertEntries(form + ", row " + row, expected[row], actual[row]);
    }
  }

  private static void assertEntries(String what, Complex[] expected, Complex[] actual) {
    for (int i = 0; i < actual.length; i++) {
      if (!(expected[i].minus(actual[i]).abs() <= TOLERANCE)) {
        throw new AssertionError(
            what + ", entry " + i + ": expected " + expected[i] + " but found " + actual[i]);
      }
    }
  }
}
