package io.sparket.kernels.testing;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Result;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A dense state that follows each definition literally, and shares no code with the kernels. */
public final class ReferenceState {
  private final int qubits;
  private Complex[] state;

  /** Creates |0…0⟩. */
  public ReferenceState(int qubits) {
    this.qubits = qubits;
    state = new Complex[1 << qubits];
    Arrays.fill(state, Complex.ZERO);
    state[0] = Complex.ONE;
  }

  /** Returns the state that the gates make of |0…0⟩. */
  public static ReferenceState after(int qubits, List<Gate> gates) {
    ReferenceState reference = new ReferenceState(qubits);
    gates.forEach(reference::apply);
    return reference;
  }

  public int qubits() {
    return qubits;
  }

  public Complex amplitude(long index) {
    return state[Math.toIntExact(index)];
  }

  public ReferenceState copy() {
    ReferenceState copy = new ReferenceState(qubits);
    copy.state = state.clone();
    return copy;
  }

  public void apply(Gate gate) {
    IntFunction<Complex> image = uncontrolled(gate);
    long controls = gate.controls();
    state = tabulate(i -> (i & controls) == controls ? image.apply(i) : state[i]);
  }

  private IntFunction<Complex> uncontrolled(Gate gate) {
    if (gate instanceof Gate.Unitary unitary) {
      return i -> rowTimesState(unitary, i);
    }
    if (gate instanceof Gate.Diagonal diagonal) {
      return i -> diagonal.entries().get(read(i, diagonal.targets())).times(state[i]);
    }
    if (gate instanceof Gate.Rotation rotation) {
      Complex[] turned = times(rotation.axis());
      double cos = Math.cos(rotation.angle() / 2);
      Complex minusISin = new Complex(0, -Math.sin(rotation.angle() / 2));
      return i -> state[i].times(cos).plus(turned[i].times(minusISin));
    }
    Gate.Swap swap = (Gate.Swap) gate;
    List<Integer> forward = List.of(swap.first(), swap.second());
    List<Integer> backward = List.of(swap.second(), swap.first());
    return i -> state[write(i, backward, read(i, forward))];
  }

  private Complex rowTimesState(Gate.Unitary gate, int index) {
    int row = read(index, gate.targets());
    Complex sum = Complex.ZERO;
    for (int column = 0; column < gate.matrix().dimension(); column++) {
      Complex source = state[write(index, gate.targets(), column)];
      sum = sum.plus(gate.matrix().at(row, column).times(source));
    }
    return sum;
  }

  /** Returns the string times the state, worked out one factor at a time. */
  private Complex[] times(PauliString string) {
    Complex[] product = state;
    for (int qubit = 0; qubit < qubits; qubit++) {
      product = times(string.at(qubit), 1 << qubit, product);
    }
    return product;
  }

  private Complex[] times(Pauli pauli, int bit, Complex[] vector) {
    return switch (pauli) {
      case I -> vector;
      case X -> tabulate(i -> vector[i ^ bit]);
      case Y -> tabulate(i -> vector[i ^ bit].times(new Complex(0, (i & bit) == 0 ? -1 : 1)));
      case Z -> tabulate(i -> vector[i].times((i & bit) == 0 ? 1 : -1));
    };
  }

  public double expectation(PauliString string) {
    Complex[] product = times(string);
    double sum = 0;
    for (int i = 0; i < state.length; i++) {
      sum += state[i].conjugate().times(product[i]).re();
    }
    return sum;
  }

  public double expectation(PauliSum observable) {
    double sum = 0;
    for (PauliTerm term : observable.terms()) {
      sum += term.coefficient() * expectation(term.string());
    }
    return sum;
  }

  public double probability(PauliString observable, Result outcome) {
    return (1 + eigenvalue(outcome) * expectation(observable)) / 2;
  }

  /** Projects on an outcome and normalises. */
  public void collapse(PauliString observable, Result outcome) {
    Complex[] product = times(observable);
    double scale = 0.5 / Math.sqrt(probability(observable, outcome));
    state = tabulate(i -> state[i].plus(product[i].times(eigenvalue(outcome))).times(scale));
  }

  /** Returns the distribution over some qubits; bit j of a position is {@code chosen[j]}. */
  public double[] probabilities(int... chosen) {
    List<Integer> positions = Arrays.stream(chosen).boxed().toList();
    double[] distribution = new double[1 << chosen.length];
    for (int i = 0; i < state.length; i++) {
      distribution[read(i, positions)] += state[i].absSquared();
    }
    return distribution;
  }

  private Complex[] tabulate(IntFunction<Complex> amplitude) {
    Complex[] values = new Complex[state.length];
    Arrays.setAll(values, amplitude);
    return values;
  }

  private static int eigenvalue(Result outcome) {
    return outcome == Result.ZERO ? 1 : -1;
  }

  private static int read(int index, List<Integer> positions) {
    int value = 0;
    for (int j = 0; j < positions.size(); j++) {
      value |= (index >> positions.get(j) & 1) << j;
    }
    return value;
  }

  private static int write(int index, List<Integer> positions, int value) {
    int result = index;
    for (int j = 0; j < positions.size(); j++) {
      result = result & ~(1 << positions.get(j)) | (value >> j & 1) << positions.get(j);
    }
    return result;
  }
}
