package io.sparket.library.internal.qsim;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.BuiltinGate;
import io.sparket.library.internal.circuit.Calls;
import io.sparket.library.internal.circuit.GateTable;
import io.sparket.library.internal.circuit.Program;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.classical.Variable;
import io.sparket.library.internal.text.Decimals;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.Arrays;
import java.util.Map;

/** Reads qsim's text format: a qubit count, then a line for each gate. */
public final class QsimReader {
  private static final String FORM =
      "A line is: time gate qubits... angles..., as in '3 rx 0 1.57'.";

  private final Map<String, BuiltinGate> gates = GateTable.names(GateTable.Dialect.QSIM);
  private final SourceText source;
  private final char[] text;
  private final ProgramBuilder program;

  /** The current word; it is empty at the end of a line. */
  private int start;

  private int end;

  /** For each qubit, the time of its last gate, and where that gate's line starts. */
  private int[] lastTimes = {};

  private int[] lastLines = {};
  private int[] operands = {};
  private int operandCount;
  private int time;
  private int line;

  private QsimReader(SourceText source) {
    this.source = source;
    text = source.text().toCharArray();
    program = new ProgramBuilder(source);
  }

  /** Returns whether the first line that is not blank or a comment is a lone whole number. */
  public static boolean recognises(SourceText source) {
    for (SourceText.Line line : source.lines()) {
      int comment = line.text().indexOf('#');
      char[] content =
          (comment < 0 ? line.text() : line.text().substring(0, comment)).strip().toCharArray();
      if (content.length > 0) {
        return Decimals.wholeValue(content, 0, content.length) >= 0;
      }
    }
    return false;
  }

  /** Reads a file that {@link #recognises} accepts. */
  public static Program read(SourceText source) {
    return new QsimReader(source).read();
  }

  private Program read() {
    advance();
    skipBlankLines();
    program.at(source, start);
    int qubits = wholeNumber("the number of qubits");
    program.declareQubits(qubits);
    lastTimes = new int[qubits];
    lastLines = new int[qubits];
    operands = new int[qubits];
    while (skipBlankLines()) {
      operation();
      if (start < end) {
        throw unexpected("the end of the line");
      }
    }
    return program.build();
  }

  private void operation() {
    line = start;
    program.at(source, line);
    time = wholeNumber("a time");
    operandCount = 0;
    String name = word();
    if (name.equals("m")) {
      advance();
      qubitList();
      Variable bits = program.declareBits(operandCount);
      for (int i = 0; i < operandCount; i++) {
        program.measure(operands[i], bits, i);
      }
      return;
    }
    if (name.equals("c")) {
      advance();
      qubitList();
      name = word();
    }
    BuiltinGate gate = gate(name).controlled(operandCount);
    while (operandCount < gate.qubits()) {
      qubit();
    }
    double[] angles = new double[gate.parameters()];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = angle();
    }
    program.apply(gate, angles, Arrays.copyOf(operands, operandCount));
  }

  private BuiltinGate gate(String name) {
    BuiltinGate gate = gates.get(name);
    if (name.isEmpty()) {
      throw unexpected("a gate");
    }
    if (gate == null) {
      String all = "The gates are: " + String.join(" ", gates.keySet()) + ".";
      throw source.refusal(
          start,
          Wording.quote(name) + " is not a qsim gate",
          Wording.didYouMean(name, gates.keySet(), all));
    }
    advance();
    return gate;
  }

  private void qubitList() {
    do {
      qubit();
    } while (Decimals.wholeValue(text, start, end) >= 0);
  }

  private void qubit() {
    int offset = start;
    int qubit = wholeNumber("a qubit");
    if (qubit >= lastTimes.length) {
      throw source.refusal(
          offset,
          "the qubit is out of range: the circuit has " + Wording.count(lastTimes.length, "qubit"),
          "Qubits count from 0; use a lower one, or raise the count on the first line.");
    }
    if (lastLines[qubit] == line) {
      throw source.refusal(
          offset,
          "qubit " + qubit + " is given twice to one gate",
          "A gate's qubits must all differ.");
    }
    if (time < lastTimes[qubit]) {
      throw source.refusal(
          line,
          "qubit " + qubit + " already has a gate at the later time " + lastTimes[qubit],
          "Sort the lines by time.");
    }
    lastLines[qubit] = line;
    lastTimes[qubit] = time;
    operands[operandCount++] = qubit;
  }

  private double angle() {
    boolean negative = start < end && text[start] == '-';
    int digits = negative || (start < end && text[start] == '+') ? start + 1 : start;
    boolean isNumber = digits < end && Decimals.fortranEnd(text, digits) == end;
    double size = isNumber ? Decimals.value(text, digits, end) : Double.NaN;
    if (!Calls.isUsableAngle(size)) {
      throw unexpected("an angle as a finite decimal number");
    }
    advance();
    return negative ? -size : size;
  }

  private int wholeNumber(String wanted) {
    int value = Decimals.wholeValue(text, start, end);
    if (value < 0) {
      throw unexpected(wanted);
    }
    advance();
    return value;
  }

  private RefusalException unexpected(String wanted) {
    String found = start < end ? Wording.quote(word()) : "the end of the line";
    return source.refusal(start, "expected " + wanted + " but found " + found, FORM);
  }

  private String word() {
    return source.text().substring(start, end);
  }

  /** Moves to the next word of this line. */
  private void advance() {
    start = end;
    while (start < text.length && text[start] != '\n' && isBlank(text[start])) {
      start++;
    }
    end = start;
    while (end < text.length && text[end] != '#' && !isBlank(text[end])) {
      end++;
    }
  }

  /** Moves on until there is a word, and returns whether the file has one left. */
  private boolean skipBlankLines() {
    while (start == end) {
      int lineEnd = source.text().indexOf('\n', start);
      if (lineEnd < 0) {
        return false;
      }
      end = lineEnd + 1;
      advance();
    }
    return true;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }
}
