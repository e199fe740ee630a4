package io.sparket.library;

import io.sparket.library.internal.operation.Action;
import io.sparket.library.internal.operation.GateCall;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * The first gates of an operation as text, found in a bounded time however long the operation is.
 */
final class Preview implements Walk.Visitor {
  private static final int MOST_GATES = 8;

  /** Parts may be empty, so the number of gates alone would not end the walk. */
  private static final int MOST_PARTS = 100_000;

  private final List<String> shown = new ArrayList<>();
  private int parts;
  private boolean cut;

  private Preview() {}

  static String of(Operation operation) {
    Preview preview = new Preview();
    try {
      Walk.whole(operation, preview);
    } catch (RuntimeException fault) {
      // Printing must not fail: a debugger or a log may ask about a faulty operation.
      preview.shown.add("fails: " + fault.getMessage());
    }
    return String.join("; ", preview.shown)
        + (preview.cut ? (preview.shown.isEmpty() ? "..." : "; ...") : "");
  }

  @Override
  public boolean wantsMore() {
    cut |= ++parts > MOST_PARTS;
    return !cut;
  }

  @Override
  public int wire(Qubit qubit) {
    return qubit.index();
  }

  /** What uses scratch cannot be read without qubits of its own machine. */
  @Override
  public List<Qubit> borrow(int count) {
    show("borrow " + Wording.count(count, "qubit"));
    cut = true;
    return List.of();
  }

  @Override
  public void giveBack(List<Qubit> scratch) {}

  @Override
  public void gate(Action action, int[] targets, int[] controls) {
    show(GateCall.simplified(action, targets, controls).toString());
  }

  @Override
  public void assertion(Body.Assertion assertion) {
    show("assert");
  }

  private void show(String step) {
    cut = shown.size() == MOST_GATES;
    if (!cut) {
      shown.add(step);
    }
  }
}
