package io.sparket.library;

import static io.sparket.library.Ops.ccnot;
import static io.sparket.library.Ops.exp;
import static io.sparket.library.Ops.fredkin;
import static io.sparket.library.Ops.globalPhase;
import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.multiX;
import static io.sparket.library.Ops.r;
import static io.sparket.library.Ops.r1;
import static io.sparket.library.Ops.rAll0;
import static io.sparket.library.Ops.rx;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.s;
import static io.sparket.library.Ops.swap;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.unitary;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Ops.y;
import static io.sparket.library.Ops.z;
import static io.sparket.library.Textbook.PAULI_Y;
import static io.sparket.library.Textbook.dense;
import static io.sparket.library.Textbook.exponential;
import static io.sparket.library.Textbook.paulis;
import static io.sparket.library.Textbook.permutation;
import static io.sparket.library.Textbook.phases;
import static io.sparket.library.Textbook.scaled;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.library.testing.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OpenQasmExportTest {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?<modifiers>(?:\\S+ @ )*)(?<name>\\w+)(?:\\((?<angle>.*)\\))? ?(?<qubits>.*);");
  private static final Pattern CONTROLS = Pattern.compile("(neg)?ctrl(?:\\((\\d+)\\))?");

  /** Operations on three qubits that between them use every kind of gate. */
  static List<Function<List<Qubit>, Operation>> samples() {
    Function<List<Qubit>, Operation> named =
        q ->
            Operation.of(
                Operation.each(
                    q, bit -> Operation.of(h(bit), t(bit), y(bit), ry(0.3, bit), s(bit))),
                ccnot(q.get(2), q.get(0), q.get(1)),
                fredkin(q.get(1), q.get(2), q.get(0)),
                z(q.get(0)).then(rx(1e-5, q.get(0))).then(rz(2, q.get(1))),
                rAll0(0.7, q).then(globalPhase(0.2)).then(r(Pauli.I, 0.9, q.get(0))));
    Function<List<Qubit>, Operation> strings =
        q ->
            Operation.each(List.of("XYZ", "YIX", "IYI", "III", "ZZY"), p -> exp(paulis(p), 0.4, q));
    List<Function<List<Qubit>, Operation>> samples = new ArrayList<>(List.of(named, strings));
    for (Complex[][] rows :
        List.of(
            PAULI_Y,
            phases(PI, PI),
            scaled(Complex.phase(2), exponential("X", 0.4)),
            phases(1, 2, 3, 4),
            exponential("YX", 0.4),
            permutation(3, 6, 1, 0, 7, 5, 2, 4),
            Operators.matrix(3, q -> named.apply(q).then(strings.apply(q))))) {
      int size = Integer.numberOfTrailingZeros(rows.length);
      samples.add(
          q -> unitary(dense(rows), Lists.reversed(q).subList(0, size).toArray(new Qubit[0])));
    }
    return samples;
  }

  @Test
  void theTextReadsBackAsTheSameOperator() {
    for (Function<List<Qubit>, Operation> sample : samples()) {
      assertRoundTrip(3, sample);
      assertRoundTrip(5, q -> sample.apply(q.subList(2, 5)).adjoint().controlled(q.subList(0, 2)));
    }
  }

  private static void assertRoundTrip(int qubits, Function<List<Qubit>, Operation> operation) {
    List<String> lines = Blueprint.of(qubits, operation).toOpenQasm().lines().skip(3).toList();
    Complex[][] read = Operators.matrix(qubits, q -> Operation.each(lines, line -> parse(line, q)));
    assertThat(Operators.distance(read, Operators.matrix(qubits, operation)))
        .as("%s", lines)
        .isLessThan(1e-10);
  }

  private static Operation parse(String line, List<Qubit> register) {
    Matcher statement = STATEMENT.matcher(line);
    assertThat(statement.matches()).as(line).isTrue();
    List<Qubit> operands =
        Pattern.compile("\\d+")
            .matcher(statement.group("qubits"))
            .results()
            .map(index -> register.get(Integer.parseInt(index.group())))
            .toList();
    int controls = 0;
    List<Qubit> negated = new ArrayList<>();
    for (Matcher modifier = CONTROLS.matcher(statement.group("modifiers")); modifier.find(); ) {
      int count = modifier.group(2) == null ? 1 : Integer.parseInt(modifier.group(2));
      if (modifier.group(1) != null) {
        negated.addAll(operands.subList(controls, controls + count));
      }
      controls += count;
    }
    String angle = Objects.requireNonNullElse(statement.group("angle"), "0");
    Operation gate =
        standardGate(
            statement.group("name"),
            Double.parseDouble(angle.replace("pi/2", Double.toString(PI / 2))),
            operands.subList(controls, operands.size()));
    gate = statement.group("modifiers").contains("inv") ? gate.adjoint() : gate;
    return Operation.within(multiX(negated), gate.controlled(operands.subList(0, controls)));
  }

  private static Operation standardGate(String name, double angle, List<Qubit> q) {
    return switch (name) {
      case "gphase" -> globalPhase(angle);
      case "x", "cx", "ccx" -> x(q.get(name.length() - 1)).controlled(Lists.most(q));
      case "y" -> y(q.get(0));
      case "z" -> z(q.get(0));
      case "h" -> h(q.get(0));
      case "s" -> s(q.get(0));
      case "t" -> t(q.get(0));
      case "p" -> r1(angle, q.get(0));
      case "rx" -> rx(angle, q.get(0));
      case "ry" -> ry(angle, q.get(0));
      case "rz" -> rz(angle, q.get(0));
      case "swap" -> swap(q.get(0), q.get(1));
      default -> throw new AssertionError(name + " is not expected");
    };
  }
}
