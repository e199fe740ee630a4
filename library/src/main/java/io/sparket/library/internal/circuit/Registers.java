package io.sparket.library.internal.circuit;

import io.sparket.library.input.Limit;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Follows a program's top-level variables, to choose those that counts keys show. */
public final class Registers {
  private final Map<Variable, Entry> entries = new LinkedHashMap<>();
  private long bits;

  private static final class Entry {
    final BitRegister register;
    final boolean output;
    final Site site;
    boolean written;
    boolean measured;

    Entry(Variable variable, boolean output, Site site) {
      register = new BitRegister(variable, new BitSet());
      this.output = output;
      this.site = site;
    }

    Type type() {
      return register.variable().type();
    }
  }

  Registers() {}

  /** Enters a top-level variable. */
  public void declare(Variable variable, boolean output, Site site) {
    bits += variable.type().holdsBits() ? variable.type().bits() : 0;
    if (bits > site.limit(Limit.REGISTER_SIZE)) {
      throw site.overLimit(Limit.REGISTER_SIZE, "the circuit declares too many bits");
    }
    entries.put(variable, new Entry(variable, output, site));
  }

  /** Notes a first value that need not be zero. */
  public void initialised(Variable variable) {
    Entry entry = entries.get(variable);
    if (entry != null) {
      entry.register.varying().set(0, entry.register.size());
    }
  }

  /** Notes a write to any part of the variables behind a target. */
  public void written(Expression target, boolean measured) {
    if (target instanceof Expression.Index index) {
      written(index.base(), measured);
    } else if (target instanceof Expression.Joined alias) {
      for (Expression part : alias.operands()) {
        written(part, measured);
      }
    } else if (target instanceof Variable variable) {
      written(variable, 0, variable.type().bits(), measured);
    }
  }

  void written(Variable variable, int from, int to, boolean measured) {
    Entry entry = entries.get(variable);
    if (entry != null) {
      entry.register.varying().set(from, to);
      entry.written = true;
      entry.measured |= measured;
    }
  }

  /**
   * Returns the bit registers that are outputs; else all bit registers; else the integers and
   * angles that are outputs or are measured into. If none of them is written, returns none.
   */
  List<BitRegister> shown(Scope warnings) {
    boolean hasBits = false;
    boolean hasOutputBits = false;
    for (Entry entry : entries.values()) {
      hasBits |= entry.type().holdsBits();
      hasOutputBits |= entry.type().holdsBits() && entry.output;
    }
    List<BitRegister> shown = new ArrayList<>();
    boolean written = false;
    for (Entry entry : entries.values()) {
      if (hasBits
          ? entry.type().holdsBits() && (entry.output || !hasOutputBits)
          : isPattern(entry.type()) && (entry.output || entry.measured)) {
        shown.add(entry.register);
        written |= entry.written && entry.register.size() > 0;
      } else if (entry.output) {
        warnings.warn(
            entry.site,
            "the counts do not show this output",
            "They show bit registers; assign its bits to an 'output bit[n]'.");
      }
    }
    return written ? shown : List.of();
  }

  private static boolean isPattern(Type type) {
    return type.shape().isEmpty()
        && switch (type.kind()) {
          case BOOL, INT, UINT, ANGLE -> true;
          default -> false;
        };
  }
}
