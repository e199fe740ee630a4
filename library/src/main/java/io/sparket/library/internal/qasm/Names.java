package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.circuit.Routine;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The registers, variables and subroutines that are in scope. Gates have names of their own. */
final class Names {
  /** What a name takes of the heap, counted in instructions. */
  private static final long FOOTPRINT = 3;

  private final Lexer lexer;
  private final ProgramBuilder program;
  private final List<Map<String, Symbol>> scopes = new ArrayList<>();
  private final Map<String, Routine> routines = new HashMap<>();

  Names(Lexer lexer, ProgramBuilder program) {
    this.program = program;
    this.lexer = lexer;
    open();
  }

  void open() {
    scopes.add(new HashMap<>());
  }

  void close() {
    program.reserve(-FOOTPRINT * scopes.remove(scopes.size() - 1).size());
  }

  boolean atTopLevel() {
    return scopes.size() == 1;
  }

  @Nullable Symbol find(String name) {
    for (int level = scopes.size() - 1; level >= 0; level--) {
      Symbol symbol = scopes.get(level).get(name);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  /** Returns a register or a variable, or refuses its name, which stands at {@code offset}. */
  Symbol require(String name, int offset, String noun, String example) {
    Symbol symbol = find(name);
    if (symbol == null) {
      throw lexer.refusal(
          offset,
          noun + " " + Wording.quote(name) + " is not declared",
          Wording.didYouMean(name, all(), "Declare it first, as in: " + example));
    }
    return symbol;
  }

  void declare(String name, int offset, Symbol symbol) {
    program.reserve(FOOTPRINT);
    if (scopes.get(scopes.size() - 1).putIfAbsent(name, symbol) != null) {
      throw declaredTwice(name, offset);
    }
  }

  @Nullable Routine routine(String name) {
    return routines.get(name);
  }

  void declare(String name, int offset, Routine routine) {
    if (routines.putIfAbsent(name, routine) != null) {
      throw declaredTwice(name, offset);
    }
  }

  Set<String> all() {
    Set<String> all = new HashSet<>(routines.keySet());
    for (Map<String, Symbol> scope : scopes) {
      all.addAll(scope.keySet());
    }
    return all;
  }

  private RefusalException declaredTwice(String name, int offset) {
    return lexer.refusal(
        offset, Wording.quote(name) + " is declared twice", "Rename or remove one declaration.");
  }
}
