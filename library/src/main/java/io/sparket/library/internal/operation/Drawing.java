package io.sparket.library.internal.operation;

import io.sparket.kernels.RefusalException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Lays gates out in columns of ASCII text, each as far left as it fits. */
public final class Drawing implements Consumer<GateCall> {
  private static final int MOST_GATES = 1000;
  private static final int MOST_WIRES = 100;

  /** Labels by row: row 2w is wire w, and row 2w + 1 the gap below it. */
  private final List<Map<Integer, String>> columns = new ArrayList<>();

  private final int[] firstFreeColumn = new int[2 * MOST_WIRES];
  private int gates;
  private double globalPhase;

  @Override
  public void accept(GateCall step) {
    if (++gates > MOST_GATES) {
      throw tooLarge(MOST_GATES + " gates");
    }
    if (step.action() instanceof Action.Phase phase && step.targets().length == 0) {
      globalPhase += phase.angle();
      return;
    }
    int top = Arrays.stream(step.wires()).min().orElseThrow();
    int bottom = Arrays.stream(step.wires()).max().orElseThrow();
    requireRoom(bottom + 1);
    int at = Arrays.stream(firstFreeColumn, 2 * top, 2 * bottom + 1).max().orElseThrow();
    if (at == columns.size()) {
      columns.add(new HashMap<>());
    }
    Map<Integer, String> column = columns.get(at);
    for (int row = 2 * top; row <= 2 * bottom; row++) {
      column.put(row, "|");
      firstFreeColumn[row] = at + 1;
    }
    for (int control : step.controls()) {
      column.put(2 * control, "@");
    }
    for (int i = 0; i < step.targets().length; i++) {
      column.put(2 * step.targets()[i], label(step, i));
    }
  }

  /** Returns the picture. Wires from {@code qubits} on are scratch. */
  public String text(int qubits, int scratch) {
    requireRoom(qubits + scratch);
    int margin = ("q" + Math.max(0, Math.max(qubits, scratch) - 1) + ": ").length();
    int[] widths =
        columns.stream()
            .mapToInt(column -> column.values().stream().mapToInt(String::length).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 2 * (qubits + scratch) - 1; row++) {
      int wire = row / 2;
      String name = wire < qubits ? "q" + wire : "s" + (wire - qubits);
      String fill = row % 2 == 0 ? "-" : " ";
      StringBuilder line = new StringBuilder(padded(row % 2 == 0 ? name + ":" : "", margin, " "));
      line.append(fill);
      for (int at = 0; at < widths.length; at++) {
        line.append(padded(columns.get(at).getOrDefault(row, ""), widths[at] + 1, fill));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    if (globalPhase != 0) {
      text.append("global phase ").append(number(globalPhase)).append('\n');
    }
    return text.toString();
  }

  private static String label(GateCall step, int target) {
    Action action = step.action();
    boolean several = step.targets().length > 1;
    if (action instanceof Action.Fixed fixed) {
      return fixed == Action.Fixed.SWAP ? "x" : fixed.name().replace("DG", "'");
    }
    if (action instanceof Action.Phase phase) {
      return "R1(" + number(phase.angle()) + ")";
    }
    if (action instanceof Action.Rotation rotation) {
      String factor = rotation.axis().get(target).name();
      String axis = several ? "[" + factor + "]" : factor.toLowerCase(Locale.ROOT);
      return "R" + axis + "(" + number(rotation.angle()) + ")";
    }
    return several ? "U[" + target + "]" : "U";
  }

  private static String number(double value) {
    return Double.toString(new BigDecimal(value, new MathContext(3)).doubleValue());
  }

  private static String padded(String text, int width, String fill) {
    return text + fill.repeat(width - text.length());
  }

  private static void requireRoom(int wires) {
    if (wires > MOST_WIRES) {
      throw tooLarge(MOST_WIRES + " qubits");
    }
  }

  private static RefusalException tooLarge(String limit) {
    return new RefusalException(
        "a diagram shows at most " + limit + "; draw a part, or export the whole as OpenQASM");
  }
}
