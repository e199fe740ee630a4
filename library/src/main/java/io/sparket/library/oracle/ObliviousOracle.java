package io.sparket.library.oracle;

import io.sparket.library.Lists;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.util.List;

/**
 * A unitary that takes start⊗ψ to sin θ·target⊗Uψ + cos θ·(a state whose auxiliary part is
 * orthogonal to target), for every system state ψ. U is unitary, and θ does not depend on ψ.
 */
@FunctionalInterface
public interface ObliviousOracle {
  /** Returns the oracle on an auxiliary register and a system, which share no qubit. */
  Operation apply(List<Qubit> aux, List<Qubit> system);

  /** Returns the oracle that first runs a preparation on the auxiliary register, then this one. */
  default ObliviousOracle after(DeterministicStateOracle preparation) {
    return (aux, system) ->
        preparation.apply(aux).then(apply(aux, system)).onQubits(Lists.concat(aux, system));
  }
}
