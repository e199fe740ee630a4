package io.sparket.driver;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.driver.internal.state.StateLoading;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.Machine;
import io.sparket.library.Register;

/**
 * Saves and loads states on any Hadoop file system, with the Spark session's Hadoop settings if the
 * simulator has one. A URI that ends in {@code .npy} is a NumPy file, and one in {@code .parquet}
 * is the table {@link StateTables#amplitudes}, which needs a simulator on Spark. Any other is a
 * folder, whose parts the executors write and read. That loads into either kind of simulator, in
 * either precision and on any number of partitions.
 *
 * <p>On Spark, recovery from a lost executor starts from the folder that was last saved, or the
 * state that was last loaded. Keep it while the simulator is open.
 */
public final class StateFiles {
  private StateFiles() {}

  /**
   * Saves the state, whole or not at all. It replaces a state that Sparket saved there earlier.
   *
   * @throws RefusalException if something else is in the way, or a NumPy file would be too large
   * @throws java.io.UncheckedIOException if writing fails
   */
  public static void save(Simulator simulator, String uri) {
    ExtendedSimulator engine = ExtendedSimulator.of(simulator);
    SavedState.save(engine, StateLoading.files(engine).location(uri));
  }

  /**
   * Replaces the state, and allocates the saved qubits. Any other allocated qubit is then in |0⟩. A
   * Parquet table from another program is taken to have the qubits that are allocated.
   *
   * @throws RefusalException if the state is missing, damaged or too large; if that shows only in
   *     its amplitudes, the simulator is left in |0…0⟩
   */
  public static void load(Simulator simulator, String uri) {
    ExtendedSimulator engine = ExtendedSimulator.of(simulator);
    Location location = StateLoading.files(engine).location(uri);
    SavedState.open(location, StateLoading.width(engine)).loadInto(engine);
  }

  /**
   * Loads a state into a machine that has no qubits yet, and returns its qubits, lowest first.
   *
   * @throws RefusalException if the state is missing, damaged or too large
   * @throws IllegalStateException if the machine already has qubits
   */
  public static Register load(Machine machine, String uri) {
    return machine.load(simulator -> load(simulator, uri));
  }
}
