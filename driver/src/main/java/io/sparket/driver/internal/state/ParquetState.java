package io.sparket.driver.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.table.ParquetTables;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.internal.CallHash;
import java.io.IOException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A state as a Parquet table of its amplitudes. Rows cannot tell how wide the register is, so a
 * label says that, and how many parts there are, under a name that readers of Parquet pass over.
 */
record ParquetState(Location table, int qubits) implements SavedState {
  private static final String LABEL = "_sparket.json";
  private static final String FORMAT = "sparket-amplitudes";
  private static final int VERSION = 1;
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "_sparket\\.json|\\.?(_SUCCESS|_(common_)?metadata|part-.*\\.parquet)(\\.crc)?");

  static boolean isNamedBy(Location location) {
    return location.name().toLowerCase(Locale.ROOT).endsWith(".parquet");
  }

  /** A table that another program wrote is taken to be as wide as the register. */
  static ParquetState open(Location table, Location.Status status, int register)
      throws IOException {
    Location label = table.child(LABEL);
    if (!status.isFolder() || label.status().isEmpty()) {
      return new ParquetState(table, register);
    }
    StateJson json = StateJson.read(label, FORMAT);
    long version = json.whole("version");
    if (version != VERSION) {
      throw new RefusalException(
          "%s has format version %d, but this Sparket reads %d; use the release that wrote it"
              .formatted(label, version, VERSION));
    }
    long qubits = json.whole("qubits");
    if (qubits < 0 || qubits > Simulator.MAX_QUBITS) {
      throw json.damaged("a state cannot have " + qubits + " qubits");
    }
    // The norm would not show the loss of a part that has little weight.
    long parts = countParts(table);
    if (parts != json.whole("parts")) {
      throw new DamagedStateException(
          table, "it has " + parts + " parts, but " + LABEL + " counts " + json.whole("parts"));
    }
    return new ParquetState(table, (int) qubits);
  }

  private static long countParts(Location table) throws IOException {
    return table.list().stream().filter(file -> file.name().startsWith("part-")).count();
  }

  @Override
  public Embedding embedding() {
    return Embedding.plain(qubits);
  }

  /** Reading the rows would take a Spark job, so the files' sizes and times stand for them. */
  @Override
  public String identity() {
    CallHash trace = new CallHash();
    try {
      table.list().stream()
          .sorted(Comparator.comparing(Location.Status::name))
          .forEach(file -> trace.add(file.bytes()).add(file.modified()));
    } catch (IOException e) {
      throw new DamagedStateException(table, e);
    }
    return Long.toHexString(trace.value());
  }

  @Override
  public void loadInto(ExtendedSimulator engine) {
    requireSpark(engine, table);
    ParquetTables.load(engine, qubits, table.uri(), table.toString());
    StateLoading.normalise(engine, table.toString());
  }

  private static void requireSpark(ExtendedSimulator engine, Location table) {
    if (!StateLoading.isOnSpark(engine)) {
      throw new RefusalException(
          table + ": Parquet needs a simulator on Spark; use one, or a name without that ending");
    }
  }

  static void requireWritable(Location table) {
    try {
      Optional<Location.Status> status = table.status();
      if (status.isPresent() && !(status.get().isFolder() && isOurs(table))) {
        throw new RefusalException(
            table + " holds files that Sparket did not save; delete it, or choose another name");
      }
      table.probe();
    } catch (IOException e) {
      throw table.unwritable(e);
    }
  }

  private static boolean isOurs(Location table) throws IOException {
    return table.child(LABEL).status().isPresent()
        && table.list().stream().allMatch(file -> OWN_FILE.matcher(file.name()).matches());
  }

  static void write(ExtendedSimulator engine, int qubits, Location place) {
    requireSpark(engine, place);
    // At an exit, Hadoop deletes the draft only once Spark has stopped writing in it.
    Location table = StateLoading.files(engine).throughHadoop(place.uri());
    Location draft = table.draft();
    try {
      draft.makeFolder();
      draft.deleteOnExit();
      ParquetTables.save(engine, draft.uri());
      long parts = countParts(draft);
      if (parts == 0) {
        throw Generation.notShared(table);
      }
      String label =
          String.format(
              Locale.ROOT,
              "{\"format\": \"%s\", \"version\": %d, \"qubits\": %d, \"parts\": %d}\n",
              FORMAT,
              VERSION,
              qubits,
              parts);
      draft.child(LABEL).create(out -> out.write(label.getBytes(UTF_8)));
      draft.keepOnExit();
      table.replaceBy(draft);
    } catch (IOException e) {
      throw new WriteFailedException(table, e);
    } finally {
      draft.deleteAll();
    }
  }
}
