package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.LabelOrder;
import io.sparket.library.hamiltonian.ReadOptions;
import io.sparket.library.internal.hamiltonian.HamiltonianName;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read every Hamiltonian and observable that a command names. */
final class HamiltonianFlags extends LimitFlags {
  @Option(
      names = "--key",
      paramLabel = "NAME",
      description = "Which operator, in a file with several. FILE#NAME chooses for one file.")
  @Nullable String key;

  @Option(
      names = "--label-order",
      paramLabel = "right|left",
      description = "The end of a label such as IXZ that is qubit 0 (default right).")
  @Nullable LabelOrder labelOrder;

  private boolean hasReadFile;

  private ReadOptions options() {
    ReadOptions options = ReadOptions.defaults().withLimits(limits());
    options = labelOrder == null ? options : options.withLabelOrder(labelOrder);
    return key == null ? options : options.withKey(key);
  }

  /** Reads a file or builds a model, and prints its warnings. */
  Hamiltonian read(HamiltonianName parsed, Terminal terminal) {
    hasReadFile |= parsed.file().isPresent();
    Hamiltonian hamiltonian = parsed.load(options());
    hamiltonian.warnings().forEach(terminal::warn);
    return hamiltonian;
  }

  /** Someone may take --label-order for the order of the bits in counts or in --initial. */
  void warnIfUnused(Terminal terminal) {
    if (!hasReadFile && (key != null || labelOrder != null)) {
      terminal.warn(
          (labelOrder != null ? "--label-order" : "--key")
              + " changes nothing here; it is only for reading a Hamiltonian file");
    }
  }
}
