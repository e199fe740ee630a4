package io.sparket.library.arithmetic;

import static io.sparket.library.Ops.x;

import io.sparket.library.LittleEndian;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs arithmetic on definite values. */
final class Integers {
  private Integers() {}

  static LittleEndian slice(List<Qubit> qubits, int from, int to) {
    return new LittleEndian(qubits.subList(from, to));
  }

  static long evaluate(int width, long value, Function<LittleEndian, Operation> operation) {
    return evaluate(width, 0, value, (unused, target) -> operation.apply(target)).get(1);
  }

  static List<Long> evaluate(
      int width, long first, long second, BiFunction<LittleEndian, LittleEndian, Operation> op) {
    try (Machine machine = Machine.local()) {
      LittleEndian a = load(machine, width, first);
      LittleEndian b = load(machine, width, second);
      machine.apply(op.apply(a, b));
      return List.of(machine.measure(a), machine.measure(b));
    }
  }

  private static LittleEndian load(Machine machine, int width, long value) {
    Register register = machine.allocate(width);
    IntStream.range(0, width)
        .filter(j -> (value >> j & 1) == 1)
        .forEach(j -> machine.apply(x(register.get(j))));
    return register.littleEndian();
  }
}
