package io.sparket.library.arithmetic;

import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.x;
import static io.sparket.library.arithmetic.Arithmetic.addPhase;
import static io.sparket.library.arithmetic.Fourier.qft;

import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.math.BigInteger;
import java.util.List;

/** Beauregard's adder on one register, with scratch qubits that its caller owns. */
final class ModularAdder {
  /** A sign bit above the target, and a flag that remembers whether the sum stayed below N. */
  static final int SCRATCH = 2;

  private final BigInteger modulus;
  private final LittleEndian signed;
  private final Operation transform;
  private final Operation reduce;
  private final Operation clearFlag;

  ModularAdder(long modulus, List<Qubit> target, List<Qubit> scratch) {
    Qubit sign = scratch.get(0);
    Qubit flag = scratch.get(1);
    this.modulus = BigInteger.valueOf(modulus);
    signed = new LittleEndian(Lists.concat(target, List.of(sign)));
    transform = qft(signed);
    Operation copySign = Operation.within(transform.adjoint(), cnot(sign, flag));
    reduce =
        Operation.of(
            addPhase(-modulus, signed), copySign, addPhase(modulus, signed).controlled(flag));
    clearFlag = x(flag).then(copySign);
  }

  Operation add(long constant) {
    return Operation.within(transform, addTransformed(constant));
  }

  Operation multiplyAdd(long constant, LittleEndian factor) {
    return Operation.within(
        transform,
        Operation.sequence(
            factor.size(),
            i -> addTransformed(shifted(constant, (int) i)).controlled(factor.get((int) i))));
  }

  /** Without the constant, the other two steps cancel on values below N: they need no controls. */
  private Operation addTransformed(long constant) {
    Operation add = addPhase(constant, signed);
    return Operation.of(
        add, reduce.ignoringControls(), add.adjoint(), clearFlag.ignoringControls(), add);
  }

  private long shifted(long constant, int bits) {
    return BigInteger.valueOf(constant).shiftLeft(bits).mod(modulus).longValueExact();
  }
}
