package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.gates.Fuser;
import io.sparket.kernels.internal.gates.GateOps;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.plan.CostModel;
import io.sparket.kernels.internal.plan.Scheduler;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.ArrayList;
import java.util.List;

/** Carries gates through the fuser, the frame and the scheduler to a backend. */
final class Pipeline {
  private static final long ALL_QUBITS = -1;

  /** A smaller weight that is a difference of sums has too few digits to normalise with. */
  private static final double SMALL_WEIGHT = 1e-2;

  private final Backend backend;
  private final WorkCounter counter;
  private final Scheduler scheduler;
  private final Frame frame;
  private final Fuser fuser;

  Pipeline(Backend backend, WorkCounter counter) {
    this.backend = backend;
    this.counter = counter;
    scheduler = new Scheduler(backend, counter::countPass);
    frame = new Frame(scheduler::add);
    fuser = new Fuser(frame::apply);
  }

  /** Copies a settled pipeline for a fork of its backend. */
  Pipeline(Pipeline settled, Backend fork) {
    backend = fork;
    counter = settled.counter;
    scheduler = settled.scheduler.copy(fork);
    frame = settled.frame.copy(scheduler::add);
    fuser = new Fuser(frame::apply);
  }

  /** Continues from a state that has been loaded into the backend. */
  Pipeline(Backend backend, WorkCounter counter, Embedding embedding, ShardRanges ranges) {
    this.backend = backend;
    this.counter = counter;
    scheduler = new Scheduler(backend, ranges, counter::countPass);
    frame = embedding.frame(ranges.stored(), scheduler::add);
    fuser = new Fuser(frame::apply);
  }

  boolean isDrained() {
    return scheduler.waiting() == 0;
  }

  int activeBits() {
    return Long.bitCount(frame.active());
  }

  void apply(Gate gate) {
    counter.countGate();
    fuser.accept(gate);
    if (scheduler.waiting() >= CostModel.WINDOW) {
      drain(CostModel.WINDOW / 2, List.of());
    }
  }

  /** Runs every gate, and returns the frame, whose indices are then the stored ones. */
  Frame settle() {
    fuser.flush(ALL_QUBITS);
    drain(0, List.of());
    frame.relabel(scheduler.takeLayout(), scheduler.stored());
    return frame;
  }

  private void drain(int keep, List<Op> observed) {
    WorkCounter.Batch batch = counter.startBatch(scheduler.waiting(), backend);
    scheduler.drain(Long.bitCount(frame.active()), keep, observed, batch::report);
  }

  double[] expectations(List<PauliSum> observables) {
    fuser.flush(ALL_QUBITS);
    return observe(TermGroups.of(observables, frame), observables.size());
  }

  private double[] observe(List<TileLoop.Observation> observations, int slots) {
    List<Op> ops = new ArrayList<>();
    for (TileLoop.Observation observation : observations) {
      ops.add(observation.op());
    }
    drain(0, ops);
    double[] sums = scheduler.observe(observations, slots);
    for (int slot = 0; slot < slots; slot++) {
      sums[slot] *= frame.factor().absSquared();
    }
    return sums;
  }

  /** Returns the squared norms of the state's parts with outcome ZERO and ONE. */
  double[] weights(PauliString observable) {
    fuser.flush(observable.support());
    if (observable.xMask() != 0) {
      double[] values =
          expectations(List.of(PauliSum.of(PauliString.IDENTITY), PauliSum.of(observable)));
      return new double[] {
        Math.max(0, values[0] + values[1]) / 2, Math.max(0, values[0] - values[1]) / 2
      };
    }
    long selector = frame.selector(observable.zMask());
    if ((selector & ~Bits.ONE) == 0) {
      return selector == 0 ? new double[] {1, 0} : new double[] {0, 1};
    }
    // Two sums of squares keep a tiny probability accurate, which 1 − ⟨Z⟩ would not.
    return observe(
        List.of(
            new TileLoop.Observation(frame.translate(projector(observable, Result.ZERO)), 0),
            new TileLoop.Observation(frame.translate(projector(observable, Result.ONE)), 1)),
        2);
  }

  /** Keeps the part of the state with one outcome, given that part's weight. */
  void project(PauliString observable, Result outcome, double weight) {
    long condition = frame.selector(observable.zMask()) ^ (outcome == Result.ONE ? Bits.ONE : 0);
    if (observable.xMask() != 0) {
      frame.apply(projector(observable, outcome));
    } else if (condition != 0) {
      scheduler.collapse(condition);
      frame.relabel(scheduler.takeLayout(), scheduler.stored());
    }
    boolean inexact = observable.xMask() != 0 && weight < SMALL_WEIGHT;
    double kept = inexact ? expectations(List.of(PauliSum.of(PauliString.IDENTITY)))[0] : weight;
    frame.multiply(1 / Math.sqrt(kept));
  }

  void damp(long mask, double factor) {
    fuser.flush(mask);
    for (long qubit : Bits.split(mask)) {
      frame.apply(Op.of(Bits.NONE, new long[] {qubit}, Complex.ONE, new Complex(factor, 0)));
    }
    frame.multiply(1 / Math.sqrt(expectations(List.of(PauliSum.of(PauliString.IDENTITY)))[0]));
  }

  private static Op projector(PauliString observable, Result outcome) {
    return GateOps.pauli(0.5, new Complex(outcome == Result.ZERO ? 0.5 : -0.5, 0), observable);
  }
}
