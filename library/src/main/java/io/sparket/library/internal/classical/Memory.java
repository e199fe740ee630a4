package io.sparket.library.internal.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one branch of a run: the program's own, and above them those of each subroutine
 * that has been called and has not returned.
 */
public final class Memory {
  private final List<@Nullable Value> slots;
  private int frame;

  /** Creates a memory in which nothing has been declared yet. */
  public Memory(int globals) {
    slots = new ArrayList<>(Collections.nCopies(globals, null));
  }

  /** Creates an independent copy. */
  public Memory(Memory original) {
    slots = new ArrayList<>(original.slots.size());
    for (Value value : original.slots) {
      slots.add(value == null ? null : value.copy());
    }
    frame = original.frame;
  }

  /** Returns a variable's value itself, which is zero until it is given another. */
  public Value get(Variable variable) {
    Value value = slots.get(position(variable));
    return value == null ? Conversions.zero(variable.type()) : value;
  }

  /** Returns a bit register, to be changed in place. */
  public Value.Bits bits(Variable register) {
    Value value = get(register);
    set(register, value);
    return (Value.Bits) value;
  }

  /** Gives a variable a value that already has its type and belongs to nothing else. */
  public void set(Variable variable, Value value) {
    slots.set(position(variable), value);
  }

  /** Assigns to a variable, a part of one, or an alias of bits. */
  public void assign(Expression target, Value value, Scope scope) {
    update(target, old -> value, scope);
  }

  /** Starts a call's variables, and returns what {@link #leave} needs. */
  public int enter(int variables) {
    int caller = frame;
    frame = slots.size();
    slots.addAll(Collections.nCopies(variables, null));
    return caller;
  }

  /** Drops the variables of the latest call. */
  public void leave(int caller) {
    slots.subList(frame, slots.size()).clear();
    frame = caller;
  }

  /** Writes outcomes into all bits that wait for one of the {@code decided} qubits. */
  public void settle(BitSet decided, BitSet ones) {
    for (Value value : slots) {
      if (value instanceof Value.Bits bits) {
        int[] cells = bits.cells();
        for (int i = 0; i < cells.length; i++) {
          if (cells[i] < 0 && decided.get(~cells[i])) {
            cells[i] = ones.get(~cells[i]) ? 1 : 0;
          }
        }
      }
    }
  }

  private int position(Variable variable) {
    return variable.local() ? frame + variable.slot() : variable.slot();
  }

  /** Evaluates every index before it changes anything, since an index may fork the run. */
  private void update(Expression target, UnaryOperator<Value> change, Scope scope) {
    if (target instanceof Expression.Index index) {
      List<Value> selectors = Expression.allKnown(index.selectors(), scope);
      update(
          index.base(),
          whole -> Selection.put(whole, selectors, change.apply(Selection.get(whole, selectors))),
          scope);
    } else if (target instanceof Expression.Joined alias) {
      Value old = alias.value(scope);
      Value changed = Conversions.to(Type.of(Type.Kind.BIT, old.size()), change.apply(old));
      int[] cells = Conversions.lowestBits(changed, old.size()).cells();
      int from = 0;
      for (Expression part : alias.operands()) {
        int to = from + part.value(scope).size();
        assign(part, new Value.Bits(Arrays.copyOfRange(cells, from, to)), scope);
        from = to;
      }
    } else {
      Variable variable = (Variable) target;
      Value old = get(variable);
      set(variable, old);
      Value changed = change.apply(old);
      // A register or an array that was changed in place needs no copy.
      if (changed != old) {
        set(variable, Conversions.to(variable.type(), changed));
      }
    }
  }
}
