package io.sparket.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The list helpers that JDK 17 lacks. None changes its input; results are unmodifiable copies. */
public final class Lists {
  private Lists() {}

  /** Returns the items from last to first. */
  public static <T> List<T> reversed(List<T> items) {
    List<T> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return Collections.unmodifiableList(reversed);
  }

  /**
   * Returns the items at these positions, in the order of the positions.
   *
   * @throws IndexOutOfBoundsException if a position is outside the list
   */
  public static <T> List<T> subarray(List<Integer> positions, List<T> items) {
    return positions.stream().map(at -> items.get(Objects.checkIndex(at, items.size()))).toList();
  }

  /** Returns all items but the last; an empty list stays empty. */
  public static <T> List<T> most(List<T> items) {
    return items.stream().limit(Math.max(0, items.size() - 1)).toList();
  }

  /**
   * Returns the last item.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static <T> T tail(List<T> items) {
    if (items.isEmpty()) {
      throw new IllegalArgumentException("an empty list has no last item");
    }
    return items.get(items.size() - 1);
  }

  /** Returns the items of one list and then those of another. */
  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** Combines items at equal positions, up to the end of the shorter list. */
  public static <A, B, R> List<R> zip(
      List<A> first, List<B> second, BiFunction<? super A, ? super B, R> combine) {
    return IntStream.range(0, Math.min(first.size(), second.size()))
        .mapToObj(i -> combine.apply(first.get(i), second.get(i)))
        .toList();
  }
}
