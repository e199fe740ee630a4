package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.f64.SlabPlanes.SlabPlane;
import io.sparket.kernels.internal.sector.AngleTable;
import io.sparket.kernels.internal.sector.PairRotation;
import io.sparket.kernels.internal.sector.SectorBasis;
import io.sparket.kernels.internal.sector.SectorBasis.Address;
import io.sparket.kernels.internal.sector.SectorBasis.RowBlock;
import io.sparket.kernels.internal.state.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Applies {@link PairRotation}s in place, a pair of rows at a time. */
@SuppressWarnings("cast") // needed in single precision
final class RowRotator {
  /** Below this many numbers, waking a second thread takes longer than a rotation. */
  private static final int SHARED_NUMBERS = 1 << 17;

  /** The most numbers in the tables of partner columns that are kept. */
  private static final int KEPT_PARTNERS = 1 << 24;

  /** Tells which rows are at hand. */
  interface RowFilter {
    boolean holds(RowBlock block, int row);
  }

  private record Link(long columnFlips, int from, int to) {}

  private final SectorBasis basis;
  private final int threads;
  private final List<SectorBasis.Panel> panels;
  private final Map<Link, int[]> partners = new ConcurrentHashMap<>();

  RowRotator(SectorBasis basis, int threads) {
    this.basis = basis;
    this.threads = basis.space().size() < SHARED_NUMBERS ? 1 : threads;
    panels = basis.panels(SectorBasis.ROW_UNIT);
  }

  /** Leaves out every pair of rows of which one is not at hand. */
  void apply(SlabPlane real, SlabPlane imaginary, List<PairRotation> rotations, RowFilter filter) {
    for (PairRotation rotation : rotations) {
      if ((long) partners.size() * basis.widest() > KEPT_PARTNERS) {
        partners.clear();
      }
      Turn[] turns = new Turn[threads];
      Arrays.setAll(turns, worker -> new Turn(rotation, real, imaginary));
      Workers.run(
          threads,
          panels.size(),
          (worker, number) -> {
            SectorBasis.Panel panel = panels.get(number);
            for (int row = panel.first(); row < panel.first() + panel.count(); row++) {
              if (filter.holds(panel.block(), row)) {
                turns[worker].apply(panel.block(), row, filter);
              }
            }
          });
    }
  }

  private int[] partnerColumns(long flips, RowBlock from, RowBlock to) {
    return partners.computeIfAbsent(
        new Link(flips & basis.space().columnQubits(), from.number(), to.number()),
        link ->
            Arrays.stream(from.columns().masks())
                .mapToInt(mask -> to.columns().rank(mask ^ link.columnFlips))
                .toArray());
  }

  /** One thread's share of one rotation. */
  private final class Turn {
    private final PairRotation rotation;
    private final SlabPlane real;
    private final SlabPlane imaginary;
    private final AngleTable angles;

    Turn(PairRotation rotation, SlabPlane real, SlabPlane imaginary) {
      this.rotation = rotation;
      this.real = real;
      this.imaginary = imaginary;
      angles = new AngleTable(rotation, basis.space().columnQubits());
    }

    void apply(RowBlock block, int row, RowFilter filter) {
      long label = basis.label(block, row);
      if (rotation.flips() == 0) {
        shiftPhases(block, row, angles.phases(label, block));
      } else if ((label & Long.lowestOneBit(rotation.flips() & basis.space().rowQubits())) == 0) {
        basis
            .partner(block, row, rotation.flips())
            .filter(other -> filter.holds(other.block(), other.row()))
            .ifPresent(other -> mix(block, row, other, label));
      }
    }

    private void shiftPhases(RowBlock block, int row, double[] phases) {
      /*real*/ double[] re = real.array(block, row);
      /*real*/ double[] im = imaginary.array(block, row);
      for (int column = 0, at = SlabPlane.offset(block, row);
          column < block.columns().count();
          column++, at++) {
        double old = re[at];
        re[at] = (/*real*/ double) (phases[2 * column] * old - phases[2 * column + 1] * im[at]);
        im[at] = (/*real*/ double) (phases[2 * column] * im[at] + phases[2 * column + 1] * old);
      }
    }

    /**
     * With G's element g from a to b: a becomes cos|g|·a − i·conj(s)·b, and b becomes cos|g|·b −
     * i·s·a, for s = g·sin|g|/|g|.
     */
    private void mix(RowBlock block, int row, Address other, long label) {
      int[] columns = partnerColumns(rotation.flips(), block, other.block());
      boolean sameRow = (rotation.flips() & basis.space().rowQubits()) == 0;
      double[] entries = angles.rotations(label, block);
      /*real*/ double[] aRe = real.array(block, row);
      /*real*/ double[] aIm = imaginary.array(block, row);
      /*real*/ double[] bRe = real.array(other.block(), other.row());
      /*real*/ double[] bIm = imaginary.array(other.block(), other.row());
      int aStart = SlabPlane.offset(block, row);
      int bStart = SlabPlane.offset(other.block(), other.row());
      for (int column = 0; column < columns.length; column++) {
        if (columns[column] > (sameRow ? column : -1)) {
          int a = aStart + column;
          int b = bStart + columns[column];
          double cos = entries[3 * column];
          double sRe = entries[3 * column + 1];
          double sIm = entries[3 * column + 2];
          double ar = aRe[a];
          double ai = aIm[a];
          double br = bRe[b];
          double bi = bIm[b];
          aRe[a] = (/*real*/ double) (cos * ar + sRe * bi - sIm * br);
          aIm[a] = (/*real*/ double) (cos * ai - sRe * br - sIm * bi);
          bRe[b] = (/*real*/ double) (cos * br + sRe * ai + sIm * ar);
          bIm[b] = (/*real*/ double) (cos * bi - sRe * ar + sIm * ai);
        }
      }
    }
  }
}
