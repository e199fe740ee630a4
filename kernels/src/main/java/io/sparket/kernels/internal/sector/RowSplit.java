package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.state.Format;
import java.io.Serializable;
import java.util.List;

/**
 * A space's rows in parts of about equal size. Neighbouring rows stay together, since most terms
 * lead to a row nearby.
 *
 * @param threads how many work on one part
 */
public record RowSplit(SectorSpace space, Format format, int parts, int threads)
    implements Serializable {
  /** Returns the rows of a part; none, if there are too few. */
  public RowRange range(int part) {
    List<SectorBasis.Shape> shapes = SectorBasis.shapes(space);
    return new RowRange(boundary(shapes, part), boundary(shapes, part + 1));
  }

  private int boundary(List<SectorBasis.Shape> shapes, int part) {
    double left = numbers(shapes) * part / parts;
    double rows = 0;
    for (SectorBasis.Shape shape : shapes) {
      if (part < parts && left < shape.rows() * shape.stride()) {
        return (int) (rows + Math.rint(left / shape.stride()));
      }
      rows += shape.rows();
      left -= shape.rows() * shape.stride();
    }
    return (int) rows;
  }

  private static double numbers(List<SectorBasis.Shape> shapes) {
    return shapes.stream().mapToDouble(shape -> shape.rows() * shape.stride()).sum();
  }

  /** Returns the size of one entry of a plane. */
  public int numberBytes() {
    return format.precision().bytesPerAmplitude() / 2;
  }

  /** Returns the size of one plane, over all parts. */
  public double planeBytes() {
    return numbers(SectorBasis.shapes(space)) * numberBytes();
  }
}
