package io.sparket.driver.internal.sweep;

import io.sparket.library.internal.tree.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Expands {@code {from: 0, to: 1, step: 0.1}} in decimal arithmetic, so 0.3 is 0.3. */
final class Ranges {
  static final int MOST_VALUES = 100_000;

  private static final List<String> SPACINGS = List.of("step", "count", "factor");
  private static final MathContext DIGITS = new MathContext(15);

  private Ranges() {}

  static List<String> expand(Node.Mapping range) {
    range.allowOnly(Stream.concat(Stream.of("from", "to"), SPACINGS.stream()).toList());
    if (SPACINGS.stream().filter(key -> range.get(key).isPresent()).count() > 1) {
      throw range.refusal("a range has two spacings", "Keep one of step, count and factor.");
    }
    BigDecimal from = number(range.require("from"), "from");
    BigDecimal to = number(range.require("to"), "to");
    Optional<Node> count = range.get("count");
    Optional<Node> factor = range.get("factor");
    List<BigDecimal> values;
    if (count.isPresent()) {
      values = counted(from, to, count.get());
    } else if (factor.isPresent()) {
      values = multiplied(from, to, factor.get());
    } else {
      values = stepped(from, to, range);
    }
    return values.stream().map(value -> value.stripTrailingZeros().toPlainString()).toList();
  }

  private static BigDecimal number(Node node, String key) {
    Node.Scalar scalar = node.scalar(key);
    // A double would round a large seed.
    return scalar.text().matches("-?\\d{1,18}")
        ? new BigDecimal(scalar.text())
        : BigDecimal.valueOf(scalar.real(key));
  }

  private static List<BigDecimal> counted(BigDecimal from, BigDecimal to, Node node) {
    long count = node.scalar("count").whole("count");
    if (count < 2 || count > MOST_VALUES) {
      throw node.refusal(
          "count must be from 2 to " + MOST_VALUES + ", but is " + count,
          "It counts the values, both ends included.");
    }
    BigDecimal gaps = BigDecimal.valueOf(count - 1);
    return IntStream.range(0, (int) count)
        .mapToObj(BigDecimal::valueOf)
        .map(i -> from.multiply(gaps.subtract(i)).add(to.multiply(i)).divide(gaps, DIGITS))
        .toList();
  }

  private static List<BigDecimal> stepped(BigDecimal from, BigDecimal to, Node.Mapping range) {
    BigDecimal step = range.get("step").map(node -> number(node, "step")).orElse(BigDecimal.ONE);
    BigDecimal span = to.subtract(from);
    if (step.signum() == 0 || span.signum() == -step.signum()) {
      throw range.refusal(
          "steps of " + step + " never lead from " + from + " to " + to,
          "Give a step with the right sign.");
    }
    BigDecimal gaps = span.divide(step, 0, RoundingMode.DOWN);
    if (gaps.compareTo(BigDecimal.valueOf(MOST_VALUES)) >= 0) {
      throw range.refusal("a range has over " + MOST_VALUES + " values", "Take longer steps.");
    }
    return IntStream.rangeClosed(0, gaps.intValue())
        .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))))
        .toList();
  }

  private static List<BigDecimal> multiplied(BigDecimal from, BigDecimal to, Node node) {
    BigDecimal factor = number(node, "factor");
    int direction = factor.compareTo(BigDecimal.ONE);
    if (from.min(to).min(factor).signum() <= 0
        || direction == 0
        || to.compareTo(from) == -direction) {
      throw node.refusal(
          "a factor of " + factor + " never leads from " + from + " to " + to,
          "All three must be positive, and the factor above 1 for a rising range.");
    }
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value = from;
        value.compareTo(to) != direction;
        value = value.multiply(factor, DIGITS)) {
      if (values.size() == MOST_VALUES) {
        throw node.refusal("a range has over " + MOST_VALUES + " values", "Take a larger factor.");
      }
      values.add(value);
    }
    return values;
  }
}
