package io.sparket.library.internal.circuit;

import io.sparket.library.internal.Masks;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Shows packed counts as an unmodifiable map, spelling each key only when it is read. */
public final class CountsMap extends AbstractMap<String, Long> implements Serializable {
  private static final long serialVersionUID = 1;

  private final LongFunction<String> keys;
  private final SortedCounts counts;

  CountsMap(LongFunction<String> keys, SortedCounts counts) {
    this.keys = keys;
    this.counts = counts;
  }

  /** Returns the counts of basis states, with a key that lists every qubit. */
  public static Map<String, Long> ofBasisStates(SortedCounts counts, int qubits) {
    return new CountsMap(index -> Masks.text(index, qubits), counts);
  }

  /** The function that spells the keys cannot travel. */
  private Object writeReplace() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(this));
  }

  @Override
  public @Nullable Long get(@Nullable Object key) {
    if (key instanceof String wanted) {
      for (int low = 0, high = counts.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        int order = keys.apply(counts.value(middle)).compareTo(wanted);
        if (order == 0) {
          return counts.count(middle);
        } else if (order < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<String, Long>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return counts.size();
      }

      @Override
      public Iterator<Entry<String, Long>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, Long>> {
    private int position;

    @Override
    public boolean hasNext() {
      return position < counts.size();
    }

    @Override
    public Entry<String, Long> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int at = position++;
      return Map.entry(keys.apply(counts.value(at)), counts.count(at));
    }
  }
}
