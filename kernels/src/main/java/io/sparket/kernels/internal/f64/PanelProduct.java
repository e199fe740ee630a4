package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.RowKernels.PANEL;
import static io.sparket.kernels.internal.f64.RowKernels.RESULTS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;

import io.sparket.kernels.internal.f64.SlabPlanes.SlabPlane;
import io.sparket.kernels.internal.sector.DenseCrossing;
import io.sparket.kernels.internal.sector.HalfMatrix;
import io.sparket.kernels.internal.sector.SectorBasis;
import io.sparket.kernels.internal.sector.SectorBasis.RowBlock;
import io.sparket.kernels.internal.sector.SectorOperator;
import io.sparket.kernels.internal.sector.SparseCrossing;
import java.util.Arrays;
import java.util.List;

/**
 * One thread's share of to = kept·to + factor·operator·from. It writes only the rows of its panels.
 */
@SuppressWarnings("cast") // needed in single precision
final class PanelProduct {
  /** The columns that are transposed at once, so that they stay in the first cache. */
  private static final int STRIP = 128;

  private final RowKernels kernels;
  private final /*real*/ double[] memory;
  private final double factor;
  private final SlabPlane from;
  private final double kept;
  private final SlabPlane to;
  private final RowTerms terms = new RowTerms();

  PanelProduct(
      RowKernels kernels, /*real*/
      double[] memory,
      double factor,
      SlabPlane from,
      double kept,
      SlabPlane to) {
    this.kernels = kernels;
    this.memory = memory;
    this.factor = factor;
    this.from = from;
    this.kept = kept;
    this.to = to;
  }

  /**
   * Returns the memory that a thread needs: for a transposed panel, or the diagonal and a dense
   * crossing.
   */
  static int scratch(SectorBasis basis, SectorOperator operator) {
    int width = basis.widest();
    int dense =
        operator
            .blocks()
            .get(0)
            .dense()
            .map(
                crossing ->
                    (crossing.results() + RESULTS) * (width + crossing.coefficients().length)
                        + PANEL)
            .orElse(0);
    return Math.max((width + STRIP) * PANEL, width + dense);
  }

  /** Returns the signs of each of a block's diagonal terms as rows, one after another. */
  static /*real*/ double[] signTables(RowBlock block, SectorOperator.Tables tables) {
    /*real*/ double[] signs = new /*real*/ double[PAD + tables.diagonals().size() * block.stride()];
    int at = PAD;
    for (SectorOperator.SignedRows diagonal : tables.diagonals()) {
      for (int column = 0; column < block.columns().count(); column++) {
        signs[at + column] = SectorBasis.sign(block.columns().masks()[column] & diagonal.signs());
      }
      at += block.stride();
    }
    return signs;
  }

  /*real*/ double[] memory() {
    return memory;
  }

  void add(SectorBasis.Panel panel, SectorOperator.Tables tables, /*real*/ double[] signs) {
    RowBlock block = panel.block();
    for (int row = panel.first(); row < panel.first() + panel.count(); row++) {
      addRows(block, row, tables.rows());
      if (!tables.diagonals().isEmpty()) {
        addDiagonal(block, row, row > panel.first(), tables.diagonals(), signs);
      }
      for (SparseCrossing crossing : tables.sparse()) {
        addSparse(block, row, crossing);
      }
      if (tables.dense().isPresent()) {
        addDense(block, row, tables.dense().get());
      }
    }
    if (tables.columns().sources().length > 0) {
      addColumns(panel, tables.columns());
    }
  }

  private void addRows(RowBlock block, int row, HalfMatrix matrix) {
    if (kept != 0) {
      terms.add(to.array(block, row), SlabPlane.offset(block, row), kept);
    }
    for (int entry = matrix.starts()[row]; entry < matrix.starts()[row + 1]; entry++) {
      int source = matrix.sources()[entry];
      terms.add(
          from.array(block, source),
          SlabPlane.offset(block, source),
          factor * matrix.values()[entry]);
    }
    terms.sumInto(kernels, to.array(block, row), SlabPlane.offset(block, row), block.stride());
  }

  /** Neighbouring rows differ in few qubits, so the previous row's diagonal needs few changes. */
  private void addDiagonal(
      RowBlock block,
      int row,
      boolean follows,
      List<SectorOperator.SignedRows> diagonals, /*real*/
      double[] signs) {
    if (follows) {
      terms.add(memory, PAD, 1);
    }
    for (int term = 0; term < diagonals.size(); term++) {
      double[] weights = diagonals.get(term).weights();
      double change = weights[row] - (follows ? weights[row - 1] : 0);
      if (change != 0) {
        terms.add(signs, PAD + term * block.stride(), factor * change);
      }
    }
    if (follows && terms.count == 1) {
      terms.clear();
    } else {
      terms.sumInto(kernels, memory, PAD, block.stride());
    }
    int at = SlabPlane.offset(block, row);
    kernels.multiplyAdd(
        memory, PAD, from.array(block, row), at, to.array(block, row), at, block.stride());
  }

  private void addSparse(RowBlock block, int row, SparseCrossing crossing) {
    int link = crossing.rows().starts()[row];
    if (link == crossing.rows().starts()[row + 1]) {
      return;
    }
    int source = crossing.rows().sources()[link];
    double weight = factor * crossing.rows().values()[link];
    /*real*/ double[] in = from.array(crossing.origin(), source);
    /*real*/ double[] out = to.array(block, row);
    int inAt = SlabPlane.offset(crossing.origin(), source);
    int outAt = SlabPlane.offset(block, row);
    int[] sources = crossing.columns().sources();
    double[] values = crossing.columns().values();
    int[] targets = crossing.targets();
    int whole =
        crossing.contiguous() ? targets.length / SectorBasis.ROW_UNIT * SectorBasis.ROW_UNIT : 0;
    if (whole > 0) {
      terms.add(out, outAt + targets[0], 1);
      terms.add(in, inAt + sources[0], weight * values[0]);
      terms.sumInto(kernels, out, outAt + targets[0], whole);
    }
    for (int entry = whole; entry < targets.length; entry++) {
      out[outAt + targets[entry]] +=
          (/*real*/ double) (weight * values[entry]) * in[inAt + sources[entry]];
    }
  }

  private void addDense(RowBlock block, int row, DenseCrossing crossing) {
    int groups = (crossing.results() + RESULTS - 1) / RESULTS;
    int results = PAD + block.stride();
    int weights = results + groups * RESULTS * block.stride() + PANEL;
    int spacing = crossing.coefficients().length * RESULTS;
    packWeights(block, row, crossing, weights, spacing);
    // Backwards, since a last panel that is too wide spills into the start of the next result.
    for (int column = (block.stride() - 1) / PANEL * PANEL; column >= 0; column -= PANEL) {
      for (int group = 0; group < groups; group++) {
        kernels.multiply(
            terms,
            column,
            memory,
            weights + group * spacing,
            results + group * RESULTS * block.stride() + column,
            block.stride());
      }
    }
    terms.clear();
    collect(crossing.columns(), results, to.array(block, row), SlabPlane.offset(block, row));
  }

  /**
   * Lists the rows that lead to one, and writes their coefficients in the order that the kernel
   * reads them.
   */
  private void packWeights(
      RowBlock block, int row, DenseCrossing crossing, int weights, int spacing) {
    HalfMatrix rows = crossing.rows();
    int previous = -1;
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      int source = rows.sources()[entry];
      boolean repeats = source == previous;
      previous = source;
      if (!repeats) {
        terms.add(from.array(block, source), SlabPlane.offset(block, source), 1);
      }
      double[] coefficients = crossing.coefficients()[crossing.rowParts()[entry]];
      double weight = factor * rows.values()[entry];
      for (int result = 0; result < coefficients.length; result++) {
        int at =
            weights + result / RESULTS * spacing + (terms.count - 1) * RESULTS + result % RESULTS;
        memory[at] = (repeats ? memory[at] : 0) + (/*real*/ double) (weight * coefficients[result]);
      }
    }
  }

  private void collect(HalfMatrix columns, int results, /*real*/ double[] out, int at) {
    int[] starts = columns.starts();
    int[] sources = columns.sources();
    double[] values = columns.values();
    for (int column = 0; column < columns.size(); column++) {
      double sum = 0;
      for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
        sum += values[entry] * memory[results + sources[entry]];
      }
      out[at + column] += (/*real*/ double) sum;
    }
  }

  /** Transposed, a panel's columns are vectors, and terms on the column qubits add them whole. */
  private void addColumns(SectorBasis.Panel panel, HalfMatrix matrix) {
    RowBlock block = panel.block();
    int columns = matrix.size();
    int strip = PAD + columns * PANEL;
    if (panel.count() < PANEL) {
      // Leftovers in the unused lanes could be subnormal, and so slow.
      Arrays.fill(memory, PAD, strip, 0);
    }
    for (int first = 0; first < columns; first += STRIP) {
      for (int lane = 0, row = panel.first(); lane < panel.count(); lane++, row++) {
        spread(
            from.array(block, row),
            SlabPlane.offset(block, row) + first,
            Math.min(STRIP, columns - first),
            memory,
            PAD + first * PANEL + lane);
      }
    }
    for (int first = 0; first < columns; first += STRIP) {
      int count = Math.min(STRIP, columns - first);
      kernels.transform(matrix, first, first + count, memory, PAD, strip);
      for (int lane = 0, row = panel.first(); lane < panel.count(); lane++, row++) {
        addLane(
            memory,
            strip + lane,
            (/*real*/ double) factor,
            to.array(block, row),
            SlabPlane.offset(block, row) + first,
            count);
      }
    }
  }

  private static void spread(
      /*real*/ double[] row, int start, int count, /*real*/ double[] panel, int lane) {
    for (int i = 0; i < count; i++) {
      panel[lane + i * PANEL] = row[start + i];
    }
  }

  private static void addLane(
      /*real*/ double[] panel,
      int lane, /*real*/
      double weight, /*real*/
      double[] row,
      int start,
      int count) {
    for (int i = 0; i < count; i++) {
      row[start + i] += weight * panel[lane + i * PANEL];
    }
  }
}
