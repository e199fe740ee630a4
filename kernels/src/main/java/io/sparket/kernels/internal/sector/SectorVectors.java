package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.extension.Vectors;
import java.util.List;

/** Numbered vectors in a sector. */
record SectorVectors(
    List<SplitVector> vectors,
    SectorAlgebra algebra,
    SectorOperators operators,
    SectorRows rows,
    Precision precision)
    implements Vectors {
  @Override
  public long length() {
    return (long) rows.basis().space().size();
  }

  @Override
  public Product product(PauliSum operator, int from, int to) {
    List<SectorOperators.MatrixPart> parts = operators.parts(operator);
    return () -> algebra.addProduct(parts, vectors.get(from), vectors.get(to));
  }

  @Override
  public void mix(int a, int b, Complex aa, Complex ab, Complex ba, Complex bb) {
    algebra.mix(List.of(vectors.get(a), vectors.get(b)), new Complex[][] {{aa, ab}, {ba, bb}});
  }

  @Override
  public Complex inner(int a, int b) {
    return algebra.inner(vectors.get(a), vectors.get(b));
  }

  @Override
  public double dot(int a, int b) {
    return algebra.dot(vectors.get(a), vectors.get(b));
  }

  @Override
  public void rewrite(int vector, int partner, AmplitudeRule rule) {
    rows.rewrite(vectors.get(vector), vectors.get(partner), rule);
  }

  @Override
  public void whenDone(Runnable action) {
    rows.planes().whenDone(action);
  }
}
