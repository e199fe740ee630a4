package io.sparket.kernels.internal.gates;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.plan.CostModel;
import java.util.function.Consumer;

/**
 * The part of the state that needs no amplitudes: an affine map from the user's basis states to
 * <i>frame indices</i>, and a common factor. Amplitudes can be non-zero only where a frame index
 * has no bits but the {@link #active()} ones.
 *
 * <p>X, CNOT and SWAP only change the map. Any other op is rewritten for frame indices, and
 * activates a bit only if it can move amplitude out of the active subspace.
 */
public final class Frame {
  private static final double LARGEST_FACTOR = 16;

  private final LinearMap map;
  private final Consumer<Op> out;
  private long active;
  private Complex factor;

  /** Creates the frame of the all-zero state, which hands rewritten ops to {@code out}. */
  public Frame(Consumer<Op> out) {
    this(LinearMap.identity(), 0, Complex.ONE, out);
  }

  /** Creates a frame with a map from basis states to frame indices, which it takes over. */
  public Frame(LinearMap map, long active, Complex factor, Consumer<Op> out) {
    this.map = map;
    this.active = active;
    this.factor = factor;
    this.out = out;
  }

  /** Returns an independent copy that hands its ops to {@code newOut}. */
  public Frame copy(Consumer<Op> newOut) {
    return new Frame(map.copy(), active, factor, newOut);
  }

  /** Returns the bits of a frame index that can be 1. */
  public long active() {
    return active;
  }

  /** Returns the number by which every stored amplitude has yet to be multiplied. */
  public Complex factor() {
    return factor;
  }

  /** Maps a basis state with the constant bit set, or a direction. */
  public long direction(long qubits) {
    return map.direction(qubits);
  }

  /** Maps a selector, leaving out the bits that are always 0. */
  public long selector(long qubits) {
    return map.selector(qubits) & (active | Bits.ONE);
  }

  /** Returns the map from frame indices back to basis states. */
  public LinearMap inverse() {
    return map.inverse();
  }

  /** Rewrites an op whose directions are all active, without applying it. */
  public Op translate(Op op) {
    return op.mapped(map).restrictedTo(active);
  }

  /** Applies an op on the user's qubits. */
  public void apply(Op op) {
    Span conditions = new Span();
    long deciding = 0;
    for (long condition : op.conditions()) {
      deciding = conditions.add(selector(condition)) ? condition : deciding;
    }
    if ((conditions.pivots() & Bits.ONE) != 0) {
      return;
    }
    Op reachable = translate(op).where(conditions.basis());
    int moves = reachable.usedMoves();
    int last = Integer.numberOfTrailingZeros(Integer.highestOneBit(moves));
    if (moves == 1 || (Integer.bitCount(moves) == 1 && conditions.size() <= 1)) {
      scale(reachable.diagonalOf(last));
      if (last != 0) {
        map.firstFlip(Bits.combine(op.directions(), last), deciding ^ Bits.ONE);
      }
      return;
    }
    boolean pair = (moves & ~1) == 1 << last;
    Op needed = pair ? op.pairOf(last) : op;
    if (activate(needed.directions())) {
      out.accept(translate(needed).where(reachable.conditions()));
    } else {
      out.accept(pair ? reachable.pairOf(last) : reachable);
    }
  }

  private void scale(Op diagonal) {
    int conditions = diagonal.conditions().length;
    if (diagonal.isUniform()) {
      Complex value = diagonal.coefficient(0, 0);
      if (conditions == 0 || (value.re() == 1 && value.im() == 0)) {
        factor = factor.times(value);
        return;
      }
    }
    boolean small = conditions + diagonal.selectors().length <= CostModel.SMALL_TABLE_BITS;
    out.accept(small && conditions > 0 ? diagonal.withConditionsInTable(conditions) : diagonal);
  }

  private boolean activate(long[] directions) {
    long before = active;
    for (long qubits : directions) {
      long direction = map.direction(qubits);
      long bit = Long.lowestOneBit(direction & ~active);
      if (bit != 0 && bit != direction) {
        // No amplitude has this bit yet, so it can be redefined as exactly this direction.
        map.thenFlip(direction ^ bit, bit);
      }
      active |= bit;
    }
    return active != before;
  }

  /** Multiplies the state by a real number, as after a collapse. */
  public void multiply(double scale) {
    factor = factor.times(scale);
    if (factor.abs() > LARGEST_FACTOR) {
      out.accept(Op.of(Bits.NONE, Bits.NONE, factor));
      factor = Complex.ONE;
    }
  }

  /** Relabels frame indices; no op that was handed on may still be waiting. */
  public void relabel(LinearMap relabelling, long newActive) {
    map.then(relabelling);
    active = newActive;
  }
}
