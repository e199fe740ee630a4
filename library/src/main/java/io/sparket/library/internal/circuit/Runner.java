package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.library.circuit.RunResult;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs a program, walking the tree of its mid-circuit outcomes depth first. At a fork the smaller
 * share goes first, so at most log₂(shots) branches wait at any time.
 */
public final class Runner implements Device, Consumer<Gate> {
  /** An outcome less likely than this is rounding noise, in double and in single precision. */
  private static final double DOUBLE_NOISE = 1e-14;

  private static final double SINGLE_NOISE = 1e-8;

  private final Program program;
  private final long initial;
  private final QubitMap qubits;
  private final RunQueries queries;
  private final Interpreter interpreter;
  private final BranchTotals totals;
  private final Deque<Branch> waiting = new ArrayDeque<>();

  /** The outcomes on the way to the current branch; a waiting branch shares the start of them. */
  private final BitSet history = new BitSet();

  private Simulator simulator;
  private int collapses;
  private int decidedCollapses;
  private long shots;
  private double weight = 1;
  private long branches = 1;

  private Runner(
      Program program, long initial, RunQueries queries, Supplier<? extends Simulator> source) {
    this.program = program;
    this.initial = initial;
    this.queries = queries;
    qubits = new QubitMap(program, initial);
    totals = new BranchTotals(program, qubits, queries);
    MeasurementPlan plan = MeasurementPlan.of(program.code().instructions(), queries.readState());
    interpreter = new Interpreter(program.code(), program.source().limits(), plan, this);
    shots = queries.shots();
    simulator = source.get();
  }

  /** Runs a program from a basis state. The simulator is asked for once the queries are valid. */
  public static RunResult run(
      Program program, long initial, RunQueries queries, Supplier<? extends Simulator> source) {
    boolean samplesAll = queries.shots() > 0 && program.code().registers().isEmpty();
    Runner runner =
        new Runner(samplesAll ? program.measuringAll() : program, initial, queries, source);
    try {
      return runner.runAllBranches();
    } finally {
      runner.closeAll();
    }
  }

  @Override
  public void accept(Gate gate) {
    simulator.apply(gate);
  }

  private RunResult runAllBranches() {
    if (simulator.allocated() != 0) {
      throw new IllegalArgumentException("a circuit needs a simulator with no qubits allocated");
    }
    simulator.allocate(qubits.count());
    prepareInitialState();
    while (true) {
      interpreter.run();
      totals.add(simulator, interpreter.state().memory, shots, weight);
      if (waiting.isEmpty()) {
        queries.reader().ifPresent(action -> action.accept(simulator));
        return totals.result(simulator.statistics());
      }
      resume(waiting.pop());
    }
  }

  private void prepareInitialState() {
    queries.preparation().ifPresent(action -> action.accept(simulator));
    for (long rest = initial; rest != 0; rest &= rest - 1) {
      simulator.apply(Gates.x(qubits.of(Long.numberOfTrailingZeros(rest))));
    }
  }

  @Override
  public boolean holdsState() {
    return true;
  }

  @Override
  public void apply(GateType gate, double[] angles, int[] operands) {
    gate.expand(angles, qubits.of(gate, operands), 0, false, this);
  }

  @Override
  public void clear(int qubit) {
    simulator.apply(Gates.x(qubits.of(qubit)));
  }

  @Override
  public boolean collapse(int qubit) {
    if (qubits.of(qubit) == QubitMap.IDLE) {
      return false;
    }
    PauliString z = PauliString.of(Pauli.Z, qubits.of(qubit));
    if (collapses >= decidedCollapses) {
      history.set(collapses, choose(simulator.probability(z, Result.ONE)));
    }
    boolean one = history.get(collapses++);
    simulator.postselect(z, one ? Result.ONE : Result.ZERO);
    return one;
  }

  /** Returns the outcome to follow now, and sets the other aside if anything takes it. */
  private boolean choose(double probabilityOfOne) {
    if (isNoise(Math.min(probabilityOfOne, 1 - probabilityOfOne))) {
      return probabilityOfOne > 0.5;
    }
    requireAnswerableWithBranches();
    long ones = Binomial.draw(simulator.random(), shots, probabilityOfOne);
    double shareOfOne = shots == 0 ? probabilityOfOne : (double) ones / shots;
    if (shareOfOne == 0 || shareOfOne == 1) {
      return shareOfOne == 1;
    }
    boolean one = shareOfOne < 0.5;
    long keptShots = one ? ones : shots - ones;
    double keptWeight = weight * (one ? shareOfOne : 1 - shareOfOne);
    Optional<Simulator> copy = simulator.fork();
    Branch.Saved saved =
        copy.isEmpty()
            ? null
            : new Branch.Saved(copy.get(), new ClassicalState(interpreter.state()));
    waiting.push(new Branch(collapses, !one, shots - keptShots, weight - keptWeight, saved));
    branches++;
    shots = keptShots;
    weight = keptWeight;
    return one;
  }

  private boolean isNoise(double probability) {
    return probability < DOUBLE_NOISE
        || (probability < SINGLE_NOISE && simulator.statistics().precision() == Precision.SINGLE);
  }

  private void requireAnswerableWithBranches() {
    if (queries.needOneState() && queries.shots() != 1) {
      throw new RefusalException(
          program.name()
              + ": a mid-circuit measurement or reset has a random outcome, so there is no single"
              + " final state to save or take amplitudes from; follow one shot with `shots` 1, or ask for"
              + " counts (`shots`) or expectation values (`observe`) alone");
    }
    if (queries.shots() == 0 && branches >= CircuitLimits.EXACT_BRANCHES) {
      throw new RefusalException(
          program.name()
              + ": the mid-circuit outcomes have more than the limit of "
              + CircuitLimits.EXACT_BRANCHES
              + " histories that are averaged exactly; sample them with `shots`");
    }
  }

  private void resume(Branch branch) {
    history.set(branch.collapses(), branch.outcome());
    decidedCollapses = branch.collapses() + 1;
    shots = branch.shots();
    weight = branch.weight();
    Branch.Saved saved = branch.saved();
    if (saved == null) {
      rewind();
      return;
    }
    Simulator finished = simulator;
    simulator = saved.simulator();
    finished.close();
    interpreter.restore(saved.state());
    collapses = branch.collapses();
  }

  /**
   * Goes back to the start, to replay the history. The simulator is emptied rather than replaced: a
   * new one with the same seed would repeat the samples of earlier branches. The global phase that
   * is left shows in no answer, since amplitudes are given only where there is one branch.
   */
  private void rewind() {
    for (int qubit = 0; qubit < qubits.count(); qubit++) {
      PauliString z = PauliString.of(Pauli.Z, qubit);
      boolean one = simulator.probability(z, Result.ONE) > 0.5;
      simulator.postselect(z, one ? Result.ONE : Result.ZERO);
      if (one) {
        simulator.apply(Gates.x(qubit));
      }
    }
    prepareInitialState();
    interpreter.restore(new ClassicalState(program.code().variables(), program.source().limits()));
    collapses = 0;
  }

  private void closeAll() {
    for (Branch branch : waiting) {
      if (branch.saved() != null) {
        branch.saved().simulator().close();
      }
    }
    simulator.close();
  }
}
