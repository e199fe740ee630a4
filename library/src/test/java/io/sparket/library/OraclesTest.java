package io.sparket.library;

import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.s;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Textbook.PAULI_Z;
import static io.sparket.library.Textbook.assertRejected;
import static io.sparket.library.Textbook.build;
import static io.sparket.library.Textbook.permutation;
import static io.sparket.library.Textbook.phases;
import static io.sparket.library.Textbook.tensor;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;

import io.sparket.kernels.Complex;
import io.sparket.library.oracle.DeterministicStateOracle;
import io.sparket.library.oracle.DiscreteOracle;
import io.sparket.library.oracle.ObliviousOracle;
import io.sparket.library.oracle.ReflectionOracle;
import io.sparket.library.oracle.StateOracle;
import org.junit.jupiter.api.Test;

class OraclesTest {
  private static final StateOracle FLIP_FLAG = (flag, q) -> x(q.get(flag));
  private static final DiscreteOracle POWERS_OF_T = DiscreteOracle.repeating(q -> t(q.get(0)));

  @Test
  void readyMadeReflectionsPutThePhaseOnTheirSubspace() {
    assertOperator(phases(0.7, 0, 0, 0), 2, q -> ReflectionOracle.aboutZeros().apply(0.7, q));
    assertOperator(phases(0, 0, 0.7, 0.7), 2, q -> ReflectionOracle.aboutFlag(1).apply(0.7, q));
    assertOperator(
        build(4, (row, column) -> new Complex(row.equals(column) ? 0.5 : -0.5, 0)),
        2,
        q -> ReflectionOracle.aboutUniform().apply(PI, q));
  }

  @Test
  void aPartialReflectionAboutAStateFollowsTheFormula() {
    DeterministicStateOracle preparation = q -> ry(0.8, q.get(0)).then(s(q.get(0)));
    Complex[] state = {new Complex(Math.cos(0.4), 0), new Complex(0, Math.sin(0.4))};
    Complex weight = Complex.ONE.minus(Complex.phase(0.7));
    assertOperator(
        build(
            2,
            (i, j) -> phases(0, 0)[i][j].minus(weight.times(state[i]).times(state[j].conjugate()))),
        1,
        q -> ReflectionOracle.aboutState(preparation).apply(0.7, q));
  }

  @Test
  void adaptersKeepTheOperator() {
    assertOperator(PAULI_Z, 1, q -> POWERS_OF_T.apply(4, q));
    assertOperator(phases(0, 0), 1, q -> POWERS_OF_T.apply(0, q));
    assertOperator(tensor("IX"), 2, FLIP_FLAG.withFlag(1)::apply);
    ObliviousOracle signal = (aux, system) -> cnot(aux.get(0), system.get(0));
    assertOperator(
        permutation(3, 0, 1, 2),
        2,
        q -> signal.after(Ops::multiX).apply(q.subList(0, 1), q.subList(1, 2)));
  }

  @Test
  void badArgumentsAreNamed() {
    ObliviousOracle idle = (aux, system) -> Operation.identity();
    assertRejected(
        "power cannot be negative", () -> Blueprint.of(1, q -> POWERS_OF_T.apply(-1, q)));
    assertRejected("flag index 2 is outside", () -> Blueprint.of(2, FLIP_FLAG.withFlag(2)::apply));
    assertRejected(
        "flag index -1 is outside",
        () -> Blueprint.of(2, q -> ReflectionOracle.aboutFlag(-1).apply(1, q)));
    assertRejected(
        "appears twice", () -> Blueprint.of(1, q -> idle.after(Ops::multiX).apply(q, q)));
  }
}
