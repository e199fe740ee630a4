package io.sparket.library.internal.circuit;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows packed counts as an unmodifiable map, spelling each key only when it is read. */
final class CountsMap extends AbstractMap<String, Long> {
  private final KeyFormat format;
  private final SortedCounts counts;

  CountsMap(KeyFormat format, SortedCounts counts) {
    this.format = format;
    this.counts = counts;
  }

  @Override
  public @Nullable Long get(@Nullable Object key) {
    if (key instanceof String wanted) {
      for (int low = 0, high = counts.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        int order = format.key(counts.value(middle)).compareTo(wanted);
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
      return Map.entry(format.key(counts.value(at)), counts.count(at));
    }
  }
}
