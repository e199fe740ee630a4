package io.sparket.library.internal.classical;

import io.sparket.library.internal.text.Wording;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the parts of a value that indices, ranges and sets select. */
public final class Selection {
  private Selection() {}

  /** Returns the number of things that can be selected from a value. */
  public static int length(Value value) {
    if (value instanceof Value.Array array) {
      return array.items().length;
    } else if (value instanceof Value.Whole whole) {
      return whole.type().bits();
    } else if (value instanceof Value.Bits || value instanceof Value.Qubits) {
      return value.size();
    }
    throw new Fault(value.description() + " has no elements to index", "Remove the index.");
  }

  /** Returns the number of bits or qubits in a register, or of innermost elements in an array. */
  static long elements(Value value) {
    if (value instanceof Value.Array array && array.items().length > 0) {
      long total = 0;
      for (Value item : array.items()) {
        total += item instanceof Value.Array ? elements(item) : 1;
      }
      return total;
    }
    return value instanceof Value.Bits || value instanceof Value.Qubits ? value.size() : 1;
  }

  /** Returns the element of a range, a register or an array that a loop's turn takes, if any. */
  public static @Nullable Value element(Value sequence, Value.Whole turn) {
    if (sequence instanceof Value.Range range) {
      if (range.start() == null || range.end() == null) {
        throw new Fault("a loop's range needs a start and an end", "The form is: [0:9]");
      }
      BigInteger value = range.start().add(range.step().multiply(turn.number()));
      boolean isPast = value.compareTo(range.end()) == range.step().signum();
      return isPast ? null : new Value.Whole(value, Type.INT);
    }
    if (!(sequence instanceof Value.Array || sequence instanceof Value.Bits)) {
      throw new Fault(
          "a loop cannot run over " + sequence.description(),
          "Give a range such as [0:9], a set such as {1, 4}, an array or a bit register.");
    }
    return Conversions.smallInteger(turn) < length(sequence) ? get(sequence, List.of(turn)) : null;
  }

  /** Returns what one selector for each dimension selects. Rows of an array are not copied. */
  public static Value get(Value container, List<Value> selectors) {
    int[] positions = positions(selectors.get(0), container);
    boolean single = isSingle(selectors.get(0));
    if (container instanceof Value.Array array) {
      List<Value> rest = selectors.subList(1, selectors.size());
      Value[] items = new Value[positions.length];
      for (int i = 0; i < items.length; i++) {
        Value item = array.items()[positions[i]];
        items[i] = rest.isEmpty() ? item : get(item, rest);
      }
      return single ? items[0] : new Value.Array(items, array.element());
    }
    if (selectors.size() > 1) {
      throw new Fault(
          "there are more indices than dimensions",
          "To select several elements, write a set such as [{0, 2}] or a range such as [0:2].");
    }
    int[] all = container instanceof Value.Qubits qubits ? qubits.numbers() : cells(container);
    int[] chosen = new int[positions.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = all[positions[i]];
    }
    return container instanceof Value.Qubits
        ? new Value.Qubits(chosen, single)
        : new Value.Bits(chosen);
  }

  /** Replaces what {@link #get} selects. Returns the container, changed in place if it can be. */
  static Value put(Value container, List<Value> selectors, Value part) {
    int[] positions = positions(selectors.get(0), container);
    boolean single = isSingle(selectors.get(0));
    if (container instanceof Value.Array array) {
      List<Value> rest = selectors.subList(1, selectors.size());
      Value[] parts = single ? new Value[] {part} : rows(part.copy(), positions.length);
      for (int i = 0; i < positions.length; i++) {
        Value old = array.items()[positions[i]];
        array.items()[positions[i]] =
            rest.isEmpty() ? shaped(old, array.element(), parts[i]) : put(old, rest, parts[i]);
      }
      return array;
    }
    Type type = Type.of(Type.Kind.BIT, single ? Type.UNSIZED : positions.length);
    int[] given = cells(Conversions.to(type, part));
    int[] cells = cells(container);
    for (int i = 0; i < positions.length; i++) {
      cells[positions[i]] = given[i];
    }
    return container instanceof Value.Whole whole
        ? Conversions.wrapped(Conversions.pattern(new Value.Bits(cells)), whole.type())
        : container;
  }

  /** Returns registers or arrays joined end to end. */
  static Value joined(List<Value> parts) {
    Value first = parts.get(0);
    long total = 0;
    for (Value part : parts) {
      if (part.getClass() != first.getClass() || part instanceof Value.Whole) {
        throw new Fault(
            "cannot join " + first.description() + " and " + part.description(),
            "Join qubits with qubits, bits with bits, or arrays with arrays.");
      }
      total += length(part);
    }
    if (first instanceof Value.Array array) {
      List<Value> items = new ArrayList<>();
      for (Value part : parts) {
        items.addAll(List.of(((Value.Array) part).items()));
      }
      return new Value.Array(items.toArray(new Value[0]), array.element());
    }
    int[] all = new int[(int) total];
    int at = 0;
    for (Value part : parts) {
      int[] own = part instanceof Value.Qubits qubits ? qubits.numbers() : cells(part);
      System.arraycopy(own, 0, all, at, own.length);
      at += own.length;
    }
    return first instanceof Value.Qubits ? new Value.Qubits(all, false) : new Value.Bits(all);
  }

  /** Returns the position that an index means; a negative one counts from the end. */
  public static int position(int index, int length, String noun) {
    if (index < -length || index >= length) {
      boolean clamped = index == Integer.MAX_VALUE || index == -Integer.MAX_VALUE;
      throw new Fault(
          "the index is out of range: there is no "
              + (clamped ? "such " + noun : noun + " " + index)
              + " among "
              + length,
          "Indices start at 0, and a range includes its end; lower it, or declare more.");
    }
    return index < 0 ? index + length : index;
  }

  private static int position(int index, Value container) {
    String noun =
        container instanceof Value.Qubits
            ? "qubit"
            : container instanceof Value.Array ? "element" : "bit";
    return position(index, length(container), noun);
  }

  private static boolean isSingle(Value selector) {
    return !(selector instanceof Value.Range || selector instanceof Value.Array);
  }

  private static int[] positions(Value selector, Value container) {
    if (selector instanceof Value.Range range) {
      return positions(range, container);
    }
    Value[] indices = selector instanceof Value.Array set ? set.items() : new Value[] {selector};
    int[] positions = new int[indices.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(Conversions.smallInteger(indices[i]), container);
    }
    return positions;
  }

  private static int[] positions(Value.Range range, Value container) {
    int step = Conversions.clamped(range.step());
    int last = length(container) - 1;
    int start = bound(range.start(), step > 0 ? 0 : last, container);
    int end = bound(range.end(), step > 0 ? last : 0, container);
    int[] positions = new int[Math.max(0, Math.floorDiv(end - start, step) + 1)];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = start + i * step;
    }
    return last < 0 ? new int[0] : positions;
  }

  private static int bound(@Nullable BigInteger given, int otherwise, Value container) {
    return given == null ? otherwise : position(Conversions.clamped(given), container);
  }

  private static int[] cells(Value value) {
    return value instanceof Value.Bits bits
        ? bits.cells()
        : Conversions.lowestBits(value, length(value)).cells();
  }

  private static Value[] rows(Value value, int count) {
    if (value instanceof Value.Array array && array.items().length == count) {
      return array.items();
    }
    throw Conversions.mismatch("an array of " + Wording.count(count, "element"), value);
  }

  /** Returns a value in the shape of the one that it replaces. */
  private static Value shaped(Value old, Type element, Value value) {
    if (!(old instanceof Value.Array array)) {
      return Conversions.to(element, value);
    }
    Value[] items = rows(value, array.items().length).clone();
    for (int i = 0; i < items.length; i++) {
      items[i] = shaped(array.items()[i], element, items[i]);
    }
    return new Value.Array(items, element);
  }
}
