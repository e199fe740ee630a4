package io.sparket.library.internal.krylov;

import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.hamiltonian.Electrons;
import io.sparket.library.internal.Masks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What some operators leave unchanged.
 *
 * @param flipped the qubits that some term flips
 * @param masks disjoint sets of those qubits, in each of which the ones are conserved: both spins,
 *     all, or none
 */
public record Conservation(long flipped, List<Long> masks) {
  /** Moves below this share of the largest are the rounding of terms that cancel. */
  private static final double ROUNDING = 1e-14;

  /** Examines operators. */
  public static Conservation of(List<PauliSum> operators) {
    long flipped =
        operators.stream()
            .flatMap(operator -> operator.terms().stream())
            .filter(term -> term.coefficient() != 0)
            .mapToLong(term -> term.string().xMask())
            .reduce(0, (a, b) -> a | b);
    if (!operators.stream().allMatch(LadderSum::takes)) {
      return new Conservation(flipped, List.of());
    }
    List<LadderSum> sums = operators.stream().map(LadderSum::of).toList();
    // Files either alternate the two spins, or give all modes of one and then all of the other.
    long firstHalf = Masks.bits(flipped).limit(Long.bitCount(flipped) / 2).sum();
    return new Conservation(
        flipped,
        Stream.of(
                List.of(flipped & Electrons.UP_QUBITS, flipped & Electrons.DOWN_QUBITS),
                List.of(firstHalf, flipped ^ firstHalf),
                List.of(flipped))
            .filter(
                masks ->
                    masks.stream()
                        .allMatch(
                            mask -> sums.stream().allMatch(sum -> sum.conserves(mask, ROUNDING))))
            .findFirst()
            .orElse(List.of()));
  }

  /** Returns the states that agree with one in all this. */
  public SectorSpace around(long reference) {
    return masks.isEmpty()
        ? SectorSpace.free(reference, flipped)
        : SectorSpace.counting(reference, maskArray());
  }

  /** Returns the masks. */
  public long[] maskArray() {
    return masks.stream().mapToLong(Long::longValue).toArray();
  }

  /**
   * Tells whether an operator conserves the number of ones, which is that it commutes with the sum
   * of all Z. It may miss by a share of its largest flipping term.
   */
  public static boolean keepsOnes(PauliSum operator, double share) {
    Map<PauliString, Double> commutator = new HashMap<>();
    double largest = 0;
    for (PauliTerm term : operator.terms()) {
      PauliString string = term.string();
      largest = Math.max(largest, string.xMask() == 0 ? 0 : Math.abs(term.coefficient()));
      // Z turns X into Y, and Y into −X.
      Masks.bits(string.xMask())
          .forEach(
              bit ->
                  commutator.merge(
                      new PauliString(string.xMask(), string.zMask() ^ bit),
                      (string.zMask() & bit) == 0 ? term.coefficient() : -term.coefficient(),
                      Double::sum));
    }
    double noise = share * largest;
    return commutator.values().stream().allMatch(value -> Math.abs(value) <= noise);
  }
}
