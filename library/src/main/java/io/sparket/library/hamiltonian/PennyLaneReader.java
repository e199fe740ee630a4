package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an operator as PennyLane prints it: {@code 0.5 * (X(0) @ Z(1)) + -2 * I([0, 1])}. */
final class PennyLaneReader {
  private static final String FORM =
      "Write terms such as 0.5 * (X(0) @ Z(1)), with + between them and wires numbered from 0.";
  private static final Pattern NUMBER = Pattern.compile(Coefficients.DECIMAL);
  private static final Pattern PAULI = Pattern.compile("([XYZ])\\((\\d++)\\)");
  private static final Pattern IDENTITY = Pattern.compile("I(?:\\([\\[\\]\\d, ]*+\\))?+");

  private final SourceText source;
  private final String text;
  private int at;
  private int depth;

  /** The terms of every sum and product so far, which bounds both time and memory. */
  private long made;

  private record Term(Complex coefficient, PauliString string, int offset) {}

  private PennyLaneReader(SourceText source, int start) {
    this.source = source;
    this.text = source.text();
    this.at = start;
  }

  static Hamiltonian read(SourceText source, int start) {
    PennyLaneReader reader = new PennyLaneReader(source, start);
    List<Term> terms = reader.sum();
    if (reader.at < reader.text.length()) {
      throw source.refusal(reader.at, "expected '+', '-', '*' or '@'", FORM);
    }
    PauliTerms sum = new PauliTerms(source);
    terms.forEach(term -> sum.add(term.coefficient(), term.string(), term.offset()));
    return Hamiltonian.ofQubits(sum.hermitianSum(), 0);
  }

  private List<Term> sum() {
    List<Term> terms = new ArrayList<>();
    do {
      count(1);
      terms.addAll(product());
    } while (peek() == '+' || peek() == '-');
    return terms;
  }

  private List<Term> product() {
    List<Term> terms = signed();
    while (take('*') || take('@')) {
      List<Term> right = signed();
      long size = (long) terms.size() * right.size();
      count(size - 1);
      List<Term> products = new ArrayList<>((int) size);
      for (Term first : terms) {
        right.forEach(second -> products.add(times(first, second)));
      }
      terms = products;
    }
    return terms;
  }

  private Term times(Term first, Term second) {
    PauliString a = first.string();
    PauliString b = second.string();
    Complex coefficient = first.coefficient().times(second.coefficient());
    if ((a.support() & b.support()) != 0) {
      throw source.refusal(
          second.offset(), "a wire appears twice in a term", "Print operator.simplify().");
    }
    PauliString string = new PauliString(a.xMask() | b.xMask(), a.zMask() | b.zMask());
    return finite(coefficient, string, first.offset());
  }

  private List<Term> signed() {
    boolean negative = false;
    while (peek() == '+' || peek() == '-') {
      negative ^= text.charAt(at++) == '-';
    }
    List<Term> terms = peek() == '(' ? group() : List.of(factor());
    return negative
        ? terms.stream()
            .map(t -> new Term(t.coefficient().times(-1), t.string(), t.offset()))
            .toList()
        : terms;
  }

  private List<Term> group() {
    int open = at++;
    if (++depth > source.limits().get(Limit.NESTING)) {
      throw source.overLimit(open, Limit.NESTING, "brackets nest too deeply here");
    }
    List<Term> terms = sum();
    depth--;
    if (!take(')')) {
      throw source.refusal(at, "expected '+', '-', '*', '@' or ')'", FORM);
    }
    if (terms.stream().anyMatch(term -> term.string().support() != 0)) {
      return terms;
    }
    // The parts of a number such as (0.5+0j) make one coefficient.
    Complex number = terms.stream().map(Term::coefficient).reduce(Complex.ZERO, Complex::plus);
    return List.of(finite(number, PauliString.IDENTITY, open));
  }

  private Term factor() {
    int start = at;
    Matcher token = PAULI.matcher(text).region(start, text.length());
    if (token.lookingAt()) {
      at = token.end();
      String factor = token.group(1) + token.group(2);
      return new Term(
          Complex.ONE, PauliLabels.withFactor(PauliString.IDENTITY, factor, source, start), start);
    } else if (token.usePattern(IDENTITY).lookingAt()) {
      at = token.end();
      return new Term(Complex.ONE, PauliString.IDENTITY, start);
    } else if (token.usePattern(NUMBER).lookingAt()) {
      double size = NumberText.real(token.group()).orElse(Double.NaN);
      boolean imaginary = text.startsWith("j", token.end());
      at = token.end() + (imaginary ? 1 : 0);
      return finite(
          imaginary ? new Complex(0, size) : new Complex(size, 0), PauliString.IDENTITY, start);
    }
    throw source.refusal(start, "expected a number, or I, X, Y or Z with a numbered wire", FORM);
  }

  private Term finite(Complex coefficient, PauliString string, int offset) {
    if (!Double.isFinite(coefficient.re()) || !Double.isFinite(coefficient.im())) {
      throw source.refusal(offset, "this coefficient is not a finite number", "Use a larger unit.");
    }
    return new Term(coefficient, string, offset);
  }

  private void count(long terms) {
    made += terms;
    if (made > source.limits().get(Limit.TERMS)) {
      throw source.overLimit(at, Limit.TERMS, "by here the operator has too many terms");
    }
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Moves to the next character that counts, and returns it. */
  private char peek() {
    at = source.skipBlanks(at);
    return at < text.length() ? text.charAt(at) : '\n';
  }
}
