package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subroutine. Its body lies among the program's instructions, behind a jump. */
public final class Routine implements Serializable {
  private static final long serialVersionUID = 1;

  /** One parameter; a mutable one is copied back to its argument. */
  public record Parameter(Variable variable, boolean mutable) implements Serializable {}

  final Label entry = new Label();

  /** The number of its variables, parameters included. */
  int variables;

  /** The memory that its variables take, counted in instructions. */
  long footprint;

  /** The loop turns and calls that one call of it is sure to take. */
  long fewestTurns;

  private final List<Parameter> parameters = new ArrayList<>();
  private @Nullable Type result;

  Routine() {}

  /** Adds a parameter. */
  public void add(Parameter parameter) {
    parameters.add(parameter);
  }

  /** Returns the parameters, in order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** States the type of the value that it returns. */
  public void returns(Type type) {
    result = type;
  }

  /** Returns the type of its value, if it has one. */
  public @Nullable Type result() {
    return result;
  }
}
