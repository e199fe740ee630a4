package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.library.internal.krylov.Conservation;
import java.util.List;
import java.util.OptionalLong;

/** Checks a number of ones that the user has chosen. */
final class Ones {
  /** Terms that should cancel leave this share of the largest, in a file with eight digits. */
  private static final double FILE_DIGITS = 1e-6;

  private Ones() {}

  static void check(int ones, int qubits, List<PauliSum> operators, OptionalLong start) {
    Refuse.outside("ones", ones, 0, qubits);
    Refuse.when(
        !operators.stream().allMatch(operator -> Conservation.keepsOnes(operator, FILE_DIGITS)),
        "ones",
        "the Hamiltonian does not conserve the number of ones; drop `ones`");
    start.ifPresent(
        state ->
            Refuse.when(
                Long.bitCount(state) != ones,
                "ones",
                "`ones` is "
                    + ones
                    + ", but the first state has "
                    + Long.bitCount(state)
                    + "; give an `initial` with as many"));
  }
}
