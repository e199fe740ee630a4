package io.sparket.library.internal.circuit;

import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Memory;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All of one branch of a run but its amplitudes. */
final class ClassicalState {
  /**
   * A subroutine that has not returned.
   *
   * @param call what called it
   * @param position where the caller goes on
   * @param variables where the caller's variables start
   * @param depth the number of such frames
   * @param footprint the memory of all their variables, counted in instructions
   * @param below the caller's own frame
   */
  private record Frame(
      Instruction.Call call,
      int position,
      int variables,
      int depth,
      long footprint,
      @Nullable Frame below) {}

  final Memory memory;
  final Effort effort;

  /** Qubits that have been measured, but not yet collapsed. */
  final BitSet measured = new BitSet();

  /** Qubits that have been reset, but not yet cleared. */
  final BitSet reset = new BitSet();

  /** Qubits that the current instruction has collapsed, and those of them that gave 1. */
  final BitSet decided = new BitSet();

  final BitSet ones = new BitSet();

  int position;
  private @Nullable Frame frame;

  ClassicalState(int variables, ReadLimits limits) {
    memory = new Memory(variables);
    effort = new Effort(limits);
  }

  ClassicalState(ClassicalState original) {
    memory = new Memory(original.memory);
    effort = new Effort(original.effort);
    measured.or(original.measured);
    reset.or(original.reset);
    decided.or(original.decided);
    ones.or(original.ones);
    frame = original.frame;
    position = original.position;
  }

  /** Writes the current instruction's outcomes into the bits that wait for them. */
  void settle() {
    if (decided.intersects(measured)) {
      memory.settle(decided, ones);
      measured.andNot(decided);
    }
    decided.clear();
    effort.noteCollapse();
  }

  /** Starts a subroutine, and returns the position of its body. */
  int enter(Instruction.Call call, Value[] arguments) {
    Routine routine = call.routine();
    Frame below = frame;
    int depth = below == null ? 1 : below.depth() + 1;
    long footprint = routine.footprint + (below == null ? 0 : below.footprint());
    for (Value argument : arguments) {
      footprint += argument.size() / CircuitLimits.ELEMENTS_AN_INSTRUCTION;
    }
    effort.countCall(call, depth);
    if (footprint > CircuitLimits.INSTRUCTIONS) {
      throw CircuitLimits.heapIsFull();
    }
    frame = new Frame(call, position + 1, memory.enter(routine.variables), depth, footprint, below);
    for (int i = 0; i < arguments.length; i++) {
      memory.set(routine.parameters().get(i).variable(), arguments[i]);
    }
    return routine.entry.position;
  }

  /** Ends the latest subroutine, and returns the position where its caller goes on. */
  int leave(@Nullable Value result) {
    Frame finished = Objects.requireNonNull(frame);
    Routine routine = finished.call().routine();
    if (result == null && routine.result() != null) {
      throw new Fault("the subroutine ends without its value", "End it with: return VALUE;");
    }
    List<Variable> targets = finished.call().results();
    Value[] results = new Value[targets.size()];
    results[0] = result == null ? new Value.Bool(false) : result;
    for (int i = 0, next = 1; next < results.length; i++) {
      Routine.Parameter parameter = routine.parameters().get(i);
      if (parameter.mutable()) {
        results[next++] = memory.get(parameter.variable());
      }
    }
    memory.leave(finished.variables());
    frame = finished.below();
    for (int i = 0; i < results.length; i++) {
      memory.set(targets.get(i), results[i]);
    }
    return finished.position();
  }
}
