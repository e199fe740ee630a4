package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.sector.LocalPlanes;
import io.sparket.kernels.internal.sector.OperatorPart;
import io.sparket.kernels.internal.sector.PairRotation;
import io.sparket.kernels.internal.sector.PlaneRows;
import io.sparket.kernels.internal.sector.RowBytes;
import io.sparket.kernels.internal.sector.RowChange;
import io.sparket.kernels.internal.sector.RowRange;
import io.sparket.kernels.internal.sector.RowTask;
import io.sparket.kernels.internal.sector.SectorBasis;
import io.sparket.kernels.internal.sector.SectorOperator;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.VectorSupport;
import io.sparket.kernels.internal.state.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Planes whose rows lie in a few large arrays. */
@SuppressWarnings("cast") // needed in single precision
public final class SlabPlanes implements LocalPlanes {
  /** The numbers in one job of an entrywise operation. */
  private static final int CHUNK = 1 << 15;

  /**
   * One plane. Its arrays have a spare panel at the end, which {@link RowKernels#multiply} may
   * read.
   */
  record SlabPlane(/*real*/ double[][] slabs) implements Plane, PlaneRows {
    /*real*/ double[] array(SectorBasis.RowBlock block, int row) {
      return slabs[block.slabs()[row]];
    }

    static int offset(SectorBasis.RowBlock block, int row) {
      return Workspace.PAD + block.offsets()[row];
    }

    @Override
    public void read(SectorBasis.RowBlock block, int row, double scale, double[] to, int start) {
      /*real*/ double[] array = array(block, row);
      int offset = offset(block, row);
      for (int column = 0; column < block.columns().count(); column++) {
        to[start + 2 * column] = scale * array[offset + column];
      }
    }

    @Override
    public void write(SectorBasis.RowBlock block, int row, double[] from, int start) {
      /*real*/ double[] array = array(block, row);
      int offset = offset(block, row);
      for (int column = 0; column < block.columns().count(); column++) {
        array[offset + column] = (/*real*/ double) from[start + 2 * column];
      }
    }

    @Override
    public double get(SectorBasis.RowBlock block, int row, int column) {
      return array(block, row)[offset(block, row) + column];
    }
  }

  private record Chunk(int slab, int at, int length) {}

  private final SectorBasis basis;
  private final Format format;
  private final boolean vectorised;
  private final int threads;
  private final RowRotator rotator;
  private final List<Chunk> chunks = new ArrayList<>();

  public SlabPlanes(SectorBasis basis, Format format, int threads) {
    this.basis = basis;
    this.format = format;
    this.threads = threads;
    rotator = new RowRotator(basis, threads);
    vectorised = VectorSupport.claim(format);
    if (vectorised) {
      // The kernels compile while tables and arrays are made.
      Workers.start(this::kernels);
    }
    for (int slab = 0; slab < basis.slabLengths().size(); slab++) {
      int length = basis.slabLengths().get(slab);
      for (int done = 0; done < length; done += CHUNK) {
        chunks.add(new Chunk(slab, Workspace.PAD + done, Math.min(CHUNK, length - done)));
      }
    }
  }

  private RowKernels kernels() {
    return vectorised ? VectorRowKernels.get() : new ScalarRowKernels();
  }

  @Override
  public Plane create() {
    /*real*/ double[][] slabs = new /*real*/ double[basis.slabLengths().size()][];
    Workers.run(
        threads,
        slabs.length,
        (worker, slab) -> slabs[slab] = array(basis.slabLengths().get(slab)));
    return new SlabPlane(slabs);
  }

  @Override
  public void combine(Plane to, List<Plane> terms, double[] weights) {
    Workers.run(
        threads,
        chunks.size(),
        (worker, number) -> {
          Chunk chunk = chunks.get(number);
          RowTerms rows = new RowTerms();
          for (int term = 0; term < terms.size(); term++) {
            rows.add(slab(terms.get(term), chunk), chunk.at, weights[term]);
          }
          kernels().sum(rows, 0, rows.count, slab(to, chunk), chunk.at, chunk.length);
        });
  }

  @Override
  public double dot(Plane a, Plane b) {
    double[] sums = new double[chunks.size()];
    Workers.run(
        threads,
        sums.length,
        (worker, number) -> {
          Chunk chunk = chunks.get(number);
          sums[number] = kernels().dot(slab(a, chunk), slab(b, chunk), chunk.at, chunk.length);
        });
    return Arrays.stream(sums).sum();
  }

  @Override
  public void rotate(Plane real, Plane imaginary, List<PairRotation> rotations) {
    rotator.apply((SlabPlane) real, (SlabPlane) imaginary, rotations, (block, row) -> true);
  }

  @Override
  public void rotate(Plane real, Plane imaginary, List<PairRotation> rotations, BitSet borrowed) {
    rotator.apply(
        (SlabPlane) real,
        (SlabPlane) imaginary,
        rotations,
        (block, row) -> basis.holds(block, row) || borrowed.get(basis.number(block, row)));
  }

  @Override
  public Plane copy(Plane plane) {
    /*real*/ double[][] slabs = ((SlabPlane) plane).slabs.clone();
    Workers.run(threads, slabs.length, (worker, slab) -> slabs[slab] = slabs[slab].clone());
    return new SlabPlane(slabs);
  }

  @Override
  public Plane borrow(int[] rows) {
    /*real*/ double[][] arrays =
        new /*real*/ double[basis.slabLengths().size() + basis.rowCount()][];
    Arrays.fill(arrays, array(basis.widest()));
    for (int number : rows) {
      SectorBasis.Address at = basis.row(number);
      arrays[at.block().slabs()[at.row()]] = array(at.block().stride());
    }
    return new SlabPlane(arrays);
  }

  private static /*real*/ double[] array(int numbers) {
    return new /*real*/ double[Workspace.PAD + numbers + RowKernels.PANEL];
  }

  @Override
  public Plane join(Plane held, Plane borrowed) {
    /*real*/ double[][] arrays = ((SlabPlane) borrowed).slabs.clone();
    System.arraycopy(((SlabPlane) held).slabs, 0, arrays, 0, basis.slabLengths().size());
    return new SlabPlane(arrays);
  }

  @Override
  public void pack(Plane plane, SectorBasis.Address start, int count, ByteBuffer out) {
    int at = SlabPlane.offset(start.block(), start.row()) + start.column();
    RowBytes.put(out, ((SlabPlane) plane).array(start.block(), start.row()), at, count);
  }

  @Override
  public void unpack(Plane plane, SectorBasis.Address start, int count, ByteBuffer in) {
    int at = SlabPlane.offset(start.block(), start.row()) + start.column();
    RowBytes.get(in, ((SlabPlane) plane).array(start.block(), start.row()), at, count);
  }

  @Override
  public List<RowRange> parts() {
    return List.of(basis.held());
  }

  @Override
  public <R> List<R> ask(List<Plane> planes, RowTask<R> task) {
    return List.of(task.run(part(planes)));
  }

  @Override
  public void change(List<Plane> planes, List<Plane> written, RowChange task) {
    task.apply(part(planes));
  }

  private RowTask.Part part(List<Plane> planes) {
    return new RowTask.Part(0, basis, planes.stream().map(PlaneRows.class::cast).toList(), threads);
  }

  @Override
  public Totals totals() {
    return new Totals("local", Shards.kernel(format), format.precision(), 1, 0, 0, 0);
  }

  private static /*real*/ double[] slab(Plane plane, Chunk chunk) {
    return ((SlabPlane) plane).slabs[chunk.slab];
  }

  @Override
  public Multiplier prepare(OperatorPart part, SectorOperator operator) {
    List<SectorBasis.Panel> panels = basis.heldPanels(RowKernels.PANEL);
    /*real*/ double[][] signs = new /*real*/ double[basis.blocks().size()][];
    Arrays.setAll(
        signs,
        block -> PanelProduct.signTables(basis.blocks().get(block), operator.blocks().get(block)));
    int scratch = PanelProduct.scratch(basis, operator);
    return (factor, from, kept, to) -> {
      PanelProduct[] products = new PanelProduct[threads];
      Workers.run(
          threads,
          panels.size(),
          (worker, number) -> {
            if (products[worker] == null) {
              products[worker] =
                  new PanelProduct(
                      kernels(),
                      Workspace.borrow(scratch),
                      factor,
                      (SlabPlane) from,
                      kept,
                      (SlabPlane) to);
            }
            int block = panels.get(number).block().number();
            products[worker].add(panels.get(number), operator.blocks().get(block), signs[block]);
          });
      Arrays.stream(products)
          .filter(Objects::nonNull)
          .forEach(product -> Workspace.giveBack(product.memory()));
    };
  }
}
