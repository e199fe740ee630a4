package io.sparket.library;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Simulator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * An immutable unitary on numbered qubits, global phase included.
 *
 * <p>Gates are made as they are read, forwards or backwards, so an operation's memory does not grow
 * with its length. A fault in a part shows when that part is reached.
 */
public final class Operation {
  private sealed interface Body {}

  private record Single(Gate gate) implements Body {}

  private record Parts(long count, LongFunction<Operation> part) implements Body {}

  private final Body body;
  private final boolean inverted;
  private final long controls;

  private Operation(Body body, boolean inverted, long controls) {
    this.body = body;
    this.inverted = inverted;
    this.controls = controls;
  }

  /** Returns the operation that applies one gate. */
  public static Operation of(Gate gate) {
    return new Operation(new Single(Objects.requireNonNull(gate)), false, 0);
  }

  /** Returns the operation that applies these gates in order; with none, the identity. */
  public static Operation of(Gate... gates) {
    List<Gate> list = List.of(gates);
    return sequence(list.size(), position -> of(list.get((int) position)));
  }

  /**
   * Returns the operation that applies parts 0 to {@code count - 1} in order.
   *
   * @param part called on demand, in any order and any number of times; it must always give the
   *     same operation for the same position
   */
  public static Operation sequence(long count, LongFunction<Operation> part) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of parts cannot be negative, but is " + count);
    }
    return new Operation(new Parts(count, Objects.requireNonNull(part)), false, 0);
  }

  /** Returns the inverse. */
  public Operation adjoint() {
    return new Operation(body, !inverted, controls);
  }

  /**
   * Returns the operation that acts as this one where all these qubits are 1, and nowhere else.
   *
   * @throws IllegalArgumentException if a control is repeated or out of range; also, once the gate
   *     is reached, if a gate already uses it
   */
  public Operation controlled(int... qubits) {
    long mask = controls;
    for (int qubit : qubits) {
      if (qubit < 0 || qubit >= Simulator.MAX_QUBITS) {
        throw new IllegalArgumentException(
            "control " + qubit + " is outside the range 0 to " + (Simulator.MAX_QUBITS - 1));
      }
      mask = disjointUnion(mask, 1L << qubit);
    }
    return new Operation(body, inverted, mask);
  }

  /** Returns the gates in time order, as a lazy stream for {@link Simulator#apply(Stream)}. */
  public Stream<Gate> gates() {
    return StreamSupport.stream(new Walk(this), false);
  }

  private static long disjointUnion(long first, long second) {
    if ((first & second) != 0) {
      throw new IllegalArgumentException(
          "qubit " + Long.numberOfTrailingZeros(first & second) + " is a control twice");
    }
    return first | second;
  }

  /** A sequence being read, with the functors of all that encloses it. */
  private static final class Frame {
    final Parts parts;
    final boolean inverted;
    final long controls;
    long taken;

    Frame(Parts parts, boolean inverted, long controls) {
      this.parts = parts;
      this.inverted = inverted;
      this.controls = controls;
    }

    Operation next() {
      long position = inverted ? parts.count() - 1 - taken : taken;
      taken++;
      return parts.part().apply(position);
    }
  }

  /** Keeps its own stack because nested {@code flatMap} buffers whole parts under an iterator. */
  private static final class Walk extends Spliterators.AbstractSpliterator<Gate> {
    private final Deque<Frame> frames = new ArrayDeque<>();

    Walk(Operation root) {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
      frames.push(new Frame(new Parts(1, position -> root), false, 0));
    }

    @Override
    public boolean tryAdvance(Consumer<? super Gate> action) {
      while (!frames.isEmpty()) {
        Frame frame = frames.getFirst();
        if (frame.taken == frame.parts.count()) {
          frames.pop();
          continue;
        }
        Operation next = frame.next();
        boolean inverted = frame.inverted != next.inverted;
        long controls = disjointUnion(frame.controls, next.controls);
        if (next.body instanceof Single single) {
          Gate gate = inverted ? single.gate().adjoint() : single.gate();
          action.accept(controls == 0 ? gate : gate.controlled(controls));
          return true;
        }
        frames.push(new Frame((Parts) next.body, inverted, controls));
      }
      return false;
    }
  }
}
