package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.RefusalException;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.operation.GateOperations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a program that neither measures nor resets into an {@link Operation}. Loops and subroutines
 * are run once, and their calls kept, since the adjoint needs them backwards. Definitions are still
 * expanded only as they are read.
 */
public final class ProgramOperation implements Device {
  private record Call(GateType gate, double[] angles, int[] qubits) {}

  private final Program program;
  private final List<Call> calls = new ArrayList<>();

  private ProgramOperation(Program program) {
    this.program = program;
  }

  /** Returns the operation in which the program's qubit j is {@code qubits.get(j)}. */
  public static Operation of(Program program, List<Qubit> qubits) {
    ProgramOperation recorder = new ProgramOperation(program);
    Interpreter interpreter =
        new Interpreter(
            program.code(), program.source().limits(), MeasurementPlan.none(), recorder);
    interpreter.run();
    ClassicalState end = interpreter.state();
    if (!end.measured.isEmpty()) {
      throw recorder.notUnitary(end.measured.nextSetBit(0));
    } else if (!end.reset.isEmpty()) {
      throw recorder.notUnitary(end.reset.nextSetBit(0));
    }
    List<Call> calls = recorder.calls;
    return Operation.sequence(
        calls.size(),
        at -> {
          Call call = calls.get((int) at);
          return operation(call.gate, call.angles, chosen(call.qubits, qubits));
        });
  }

  /** Without a state the interpreter would pass over resets. */
  @Override
  public boolean holdsState() {
    return true;
  }

  @Override
  public void apply(GateType gate, double[] angles, int[] qubits) {
    if (calls.size() >= CircuitLimits.INSTRUCTIONS) {
      throw new RefusalException(
          program.name()
              + ": with its loops unrolled, the circuit passes this heap's limit of "
              + CircuitLimits.INSTRUCTIONS
              + " operations; give Java more heap, or use Operation.repeat in place of a loop");
    }
    calls.add(new Call(gate, angles, qubits));
  }

  @Override
  public boolean collapse(int qubit) {
    throw notUnitary(qubit);
  }

  @Override
  public void clear(int qubit) {
    throw notUnitary(qubit);
  }

  private RefusalException notUnitary(int qubit) {
    return new RefusalException(
        program.name()
            + ": the circuit measures or resets qubit "
            + qubit
            + ", so it cannot be an operation; take those statements out, and measure with the Machine");
  }

  private static Operation operation(GateType gate, double[] angles, List<Qubit> qubits) {
    if (gate instanceof DefinedGate defined) {
      return Operation.sequence(
          defined.body().size(), at -> statement(defined.body().get((int) at), angles, qubits));
    } else if (gate instanceof InverseGate inverse) {
      return operation(inverse.gate(), angles, qubits).adjoint();
    } else if (gate instanceof ControlledGate controlled) {
      List<Boolean> values = controlled.values();
      List<Qubit> negative =
          IntStream.range(0, values.size())
              .filter(i -> !values.get(i))
              .mapToObj(qubits::get)
              .toList();
      Operation inner =
          operation(controlled.gate(), angles, qubits.subList(values.size(), qubits.size()));
      return Operation.within(
          Ops.multiX(negative), inner.controlled(qubits.subList(0, values.size())));
    } else if (gate instanceof PowerGate power && power.repeats(angles)) {
      Operation once = operation(power.gate(), PowerGate.rest(angles), qubits);
      return (angles[0] < 0 ? once.adjoint() : once).repeat((long) Math.abs(angles[0]));
    }
    List<Gate> gates = new ArrayList<>(1);
    gate.expand(angles, IntStream.range(0, qubits.size()).toArray(), 0, false, gates::add);
    return Operation.each(gates, single -> GateOperations.of(single, qubits));
  }

  private static Operation statement(DefinedGate.Call call, double[] given, List<Qubit> qubits) {
    try {
      return operation(
          call.gate(), DefinedGate.angles(call, given), chosen(call.operands(), qubits));
    } catch (Fault fault) {
      throw fault.at(call.site());
    }
  }

  private static List<Qubit> chosen(int[] positions, List<Qubit> qubits) {
    return Arrays.stream(positions).mapToObj(qubits::get).toList();
  }
}
