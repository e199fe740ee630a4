package io.sparket.kernels.testing;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.util.Arrays;

/** Pauli sums straight from their definition, one factor at a time. */
public final class NaiveOperator {
  private NaiveOperator() {}

  /** Returns the sum times a vector. */
  public static Complex[] times(PauliSum sum, Complex[] vector) {
    Complex[] result = new Complex[vector.length];
    Arrays.fill(result, Complex.ZERO);
    for (PauliTerm term : sum.terms()) {
      for (int column = 0; column < vector.length; column++) {
        int row = column;
        Complex value = vector[column].times(term.coefficient());
        for (int qubit = 0; 1 << qubit < vector.length; qubit++) {
          Pauli factor = term.string().at(qubit);
          boolean signed = factor == Pauli.Y || factor == Pauli.Z;
          value = signed && (column >> qubit & 1) == 1 ? value.times(-1) : value;
          value = factor == Pauli.Y ? value.times(Complex.I) : value;
          row ^= factor == Pauli.X || factor == Pauli.Y ? 1 << qubit : 0;
        }
        result[row] = result[row].plus(value);
      }
    }
    return result;
  }

  /** Returns e^(−iHt) times a vector, by a Taylor series that is exact for ‖H‖t up to about 5. */
  public static Complex[] evolved(PauliSum sum, double time, Complex[] vector) {
    Complex[] result = vector.clone();
    Complex[] term = vector;
    for (int k = 1; k <= 35; k++) {
      term = times(sum, term);
      for (int i = 0; i < term.length; i++) {
        term[i] = term[i].times(new Complex(0, -time / k));
        result[i] = result[i].plus(term[i]);
      }
    }
    return result;
  }
}
