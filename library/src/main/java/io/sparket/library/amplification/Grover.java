package io.sparket.library.amplification;

import static io.sparket.library.Ops.multiX;
import static io.sparket.library.Ops.x;

import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.oracle.DeterministicStateOracle;
import io.sparket.library.oracle.StateOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Grover's search among 2^n values, on n qubits and a flag (arXiv:quant-ph/9605043).
 *
 * <p>With k marked values and sin²θ = k/2^n, m iterations succeed with probability sin²((2m+1)θ).
 * {@link AmplitudeAmplification#optimalIterations} gives the usual m.
 */
public final class Grover {
  private Grover() {}

  /**
   * Returns the search on a zeroed register and flag. Afterwards a flag of 1 always comes with a
   * marked value.
   *
   * @param marking flips the flag where the register holds a marked value, and changes nothing else
   */
  public static Operation search(
      Operation marking, int iterations, LittleEndian register, Qubit flag) {
    Operation prepare = uniform(register).then(marking);
    return AmplitudeAmplification.amplify(
        ReflectionPhases.standard(iterations),
        (flagIndex, qubits) -> prepare,
        register.size(),
        Lists.concat(register.qubits(), List.of(flag)));
  }

  /**
   * Returns the operation that flips the flag where the register holds one of the values. A value
   * that is listed twice counts once.
   *
   * @throws IllegalArgumentException if a value does not fit the register
   */
  public static Operation mark(LittleEndian register, Qubit flag, long... values) {
    List<Long> distinct = LongStream.of(values).distinct().boxed().toList();
    for (long value : distinct) {
      if (value < 0 || Long.SIZE - Long.numberOfLeadingZeros(value) > register.size()) {
        throw new IllegalArgumentException(
            "the marked value %d does not fit a register of %d qubits"
                .formatted(value, register.size()));
      }
    }
    Operation flip = x(flag).controlled(register.qubits());
    return Operation.each(distinct, value -> Operation.within(multiX(zeros(value, register)), flip))
        .onQubits(Lists.concat(register.qubits(), List.of(flag)));
  }

  /**
   * Returns the oracle that puts every qubit but the flag in the uniform state, and flips the flag
   * where they hold, little-endian, one of the marked values.
   */
  public static StateOracle database(long... marked) {
    long[] values = marked.clone();
    return (flagIndex, qubits) -> {
      List<Qubit> others = new ArrayList<>(qubits);
      Qubit flag = others.remove(flagIndex);
      LittleEndian register = new LittleEndian(others);
      return uniform(register).then(mark(register, flag, values));
    };
  }

  private static Operation uniform(LittleEndian register) {
    return DeterministicStateOracle.uniform().apply(register.qubits());
  }

  private static List<Qubit> zeros(long value, LittleEndian register) {
    return IntStream.range(0, register.size())
        .filter(j -> j >= Long.SIZE || (value >>> j & 1) == 0)
        .mapToObj(register::get)
        .toList();
  }
}
