package io.sparket.library.internal.classical;

import java.util.List;

/**
 * A place that holds a value while a program runs.
 *
 * @param slot its number among the program's, or among its subroutine's or gate's, variables
 * @param local whether each call has its own
 * @param type what it converts values to
 */
public record Variable(int slot, boolean local, Type type) implements Expression {
  @Override
  public Value value(Scope scope) {
    return scope.get(this);
  }

  @Override
  public List<Expression> operands() {
    return List.of();
  }
}
