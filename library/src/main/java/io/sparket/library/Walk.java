package io.sparket.library;

import io.sparket.library.internal.operation.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;

/**
 * Reads an operation in time order, with its functors pushed down to the gates. It keeps its own
 * stack, whose size is the depth of nesting.
 */
final class Walk {
  private static final int[] NO_WIRES = {};

  /** Receives what a walk finds. */
  interface Visitor {
    /** Returns the number of a qubit, or throws if it may not be used. */
    int wire(Qubit qubit);

    List<Qubit> borrow(int count);

    void giveBack(List<Qubit> scratch);

    void gate(Action action, int[] targets, int[] controls);

    default void assertion(Body.Assertion assertion) {}

    /** Is asked before each part, and may end the walk early. */
    default boolean wantsMore() {
      return true;
    }
  }

  /**
   * The functors of all that encloses a part.
   *
   * @param controls the wires that control its gates
   * @param reserved every enclosing control, also those that a conjugation leaves off its outer
   *     part
   * @param muted whether assertions are skipped even where two inversions cancel
   */
  private record Scope(boolean inverted, int[] controls, List<Qubit> reserved, boolean muted) {}

  /** A body whose parts are being read. */
  private static final class Frame {
    final long count;
    final LongFunction<Operation> part;
    final Scope scope;
    final List<Qubit> scratch;
    long taken;

    Frame(long count, LongFunction<Operation> part, Scope scope, List<Qubit> scratch) {
      this.count = count;
      this.part = part;
      this.scope = scope;
      this.scratch = scratch;
    }
  }

  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Visitor visitor;
  private final boolean survey;

  private Walk(Visitor visitor, boolean survey) {
    this.visitor = visitor;
    this.survey = survey;
  }

  /** Visits every gate. */
  static void whole(Operation operation, Visitor visitor) {
    new Walk(visitor, false).read(operation);
  }

  /** Visits enough to check the qubits: no sequence, nothing declared, and a repeated part once. */
  static void survey(Operation operation, Visitor visitor) {
    new Walk(visitor, true).read(operation);
  }

  private void read(Operation root) {
    try {
      enter(root, new Scope(false, NO_WIRES, List.of(), false));
      while (!frames.isEmpty() && visitor.wantsMore()) {
        Frame frame = frames.getFirst();
        if (frame.taken < frame.count) {
          long position = frame.scope.inverted ? frame.count - 1 - frame.taken : frame.taken;
          frame.taken++;
          enter(frame.part.apply(position), frame.scope);
        } else {
          if (!frame.scratch.isEmpty()) {
            visitor.giveBack(frame.scratch);
          }
          frames.pop();
        }
      }
    } finally {
      // After a failure, no handle on scratch may stay usable.
      for (Frame frame : frames) {
        frame.scratch.forEach(Qubit::markReleased);
      }
    }
  }

  private void enter(Operation operation, Scope around) {
    Scope scope = inside(operation, around);
    Body body = operation.body;
    int[] targets = wires(body.qubits(), scope);
    if (body instanceof Body.Single single) {
      Action action = scope.inverted ? single.action().adjoint() : single.action();
      visitor.gate(action, targets, scope.controls);
    } else if (body instanceof Body.Parts parts) {
      long count = survey ? parts.surveyed() : parts.count();
      frames.push(new Frame(count, parts.part(), scope, List.of()));
    } else if (body instanceof Body.Within within) {
      // (V†UV)† is V†U†V: neither functor reaches the outer part.
      if (!survey) {
        push(within.outer(), new Scope(true, NO_WIRES, scope.reserved, true));
      }
      push(within.inner(), scope);
      push(
          within.outer(),
          new Scope(false, NO_WIRES, scope.reserved, scope.muted || scope.inverted));
    } else if (body instanceof Body.Uncontrolled uncontrolled) {
      push(uncontrolled.inner(), new Scope(scope.inverted, NO_WIRES, scope.reserved, scope.muted));
    } else if (body instanceof Body.Scratch scratch) {
      List<Qubit> borrowed = visitor.borrow(scratch.count());
      frames.push(new Frame(1, at -> scratch.user().apply(borrowed), scope, borrowed));
    } else if (body instanceof Body.Declared declared && !survey) {
      push(declared.inner(), scope);
    } else if (body instanceof Body.Assertion assertion && !scope.inverted && !scope.muted) {
      visitor.assertion(assertion);
    }
  }

  private void push(Operation only, Scope scope) {
    frames.push(new Frame(1, at -> only, scope, List.of()));
  }

  private Scope inside(Operation operation, Scope around) {
    boolean inverted = around.inverted != operation.inverted;
    if (operation.controls.isEmpty()) {
      return operation.inverted
          ? new Scope(inverted, around.controls, around.reserved, around.muted)
          : around;
    }
    int[] added = wires(operation.controls, around);
    if (around.reserved.isEmpty()) {
      return new Scope(inverted, added, operation.controls, true);
    }
    int[] controls = Arrays.copyOf(around.controls, around.controls.length + added.length);
    System.arraycopy(added, 0, controls, around.controls.length, added.length);
    List<Qubit> reserved = new ArrayList<>(around.reserved);
    reserved.addAll(operation.controls);
    return new Scope(inverted, controls, reserved, true);
  }

  private int[] wires(List<Qubit> qubits, Scope scope) {
    Checks.notControls(qubits, scope.reserved);
    int[] wires = qubits.isEmpty() ? NO_WIRES : new int[qubits.size()];
    for (int i = 0; i < wires.length; i++) {
      wires[i] = visitor.wire(qubits.get(i));
    }
    return wires;
  }
}
