package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Variable;
import java.io.Serializable;
import java.util.BitSet;

/**
 * A variable that counts keys show.
 *
 * @param variable where it is held
 * @param varying its bits that may be 1
 */
record BitRegister(Variable variable, BitSet varying) implements Serializable {
  int size() {
    return variable.type().bits();
  }
}
