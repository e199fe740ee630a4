package io.sparket.library.internal.circuit;

import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.classical.Site;

/** Counts the work of one branch of a run, and refuses the statement that passes a limit. */
final class Effort {
  /** A turn that collapses the state costs far more than one that only computes. */
  private static final int TURNS_A_COLLAPSE = 100;

  /** The classical work that is allowed for each turn of the limit. */
  private static final int STEPS_A_TURN = 32;

  private static final int ELEMENTS_A_STEP = 32;

  private final long gateLimit;
  private final long turnLimit;
  private final long depthLimit;
  private long gates;
  private long turns;
  private long steps;
  private boolean collapsedInTurn;

  Effort(ReadLimits limits) {
    gateLimit = limits.get(Limit.GATES);
    turnLimit = limits.get(Limit.LOOP_TURNS);
    depthLimit = limits.get(Limit.NESTING);
  }

  Effort(Effort original) {
    gateLimit = original.gateLimit;
    turnLimit = original.turnLimit;
    depthLimit = original.depthLimit;
    gates = original.gates;
    turns = original.turns;
    steps = original.steps;
    collapsedInTurn = original.collapsedInTurn;
  }

  /** Returns the gates so far, up to the limit. */
  long gates() {
    return Math.min(gates, gateLimit);
  }

  /** Adds gates that reading has checked once; the next turn checks them again. */
  void addGates(long count) {
    gates += count;
  }

  void countGates(GateType gate, double[] angles, Site site) {
    gates = CircuitLimits.gatesAfter(gates, gate, angles, gateLimit);
    requireGateLimit(site);
  }

  /** Counts the work on a value of some size, and returns whether the limit allows it. */
  boolean affords(int size) {
    steps += 1 + size / ELEMENTS_A_STEP;
    return steps / STEPS_A_TURN <= turnLimit;
  }

  void noteCollapse() {
    collapsedInTurn = true;
  }

  void countTurn(Instruction.Repeat repeat) {
    count(repeat.fewestTurns(), repeat.site(), "this loop turns too often");
  }

  /** Counts a call, after which {@code depth} subroutines have not returned. */
  void countCall(Instruction.Call call, int depth) {
    if (depth > depthLimit) {
      throw call.site().overLimit(Limit.NESTING, "subroutine calls nest too deeply");
    }
    steps += call.routine().variables / ELEMENTS_A_STEP;
    count(call.routine().fewestTurns, call.site(), "subroutines are called too often");
  }

  /** Counts one turn of something that is known to take at least {@code fewest}. */
  private void count(long fewest, Site site, String cause) {
    turns += collapsedInTurn ? TURNS_A_COLLAPSE : 1;
    if (turns > turnLimit || fewest > turnLimit) {
      String weight = " (a turn that measures counts as " + TURNS_A_COLLAPSE + ")";
      throw site.overLimit(Limit.LOOP_TURNS, collapsedInTurn ? cause + weight : cause);
    }
    collapsedInTurn = false;
    requireGateLimit(site);
  }

  private void requireGateLimit(Site site) {
    if (gates > gateLimit) {
      throw CircuitLimits.tooManyGates(site);
    }
  }
}
