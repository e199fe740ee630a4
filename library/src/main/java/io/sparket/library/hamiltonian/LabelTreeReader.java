package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads Pauli labels with their coefficients from the lists and maps of JSON or Python. */
final class LabelTreeReader {
  /** The numbers are the positions of SparsePauliOp's arguments. */
  private static final List<String> LABEL_KEYS =
      List.of("label", "labels", "pauli", "paulis", "pauli_string", "term", "terms", "data", "0");

  private static final List<String> COEFFICIENT_KEYS =
      List.of(
          "coeff",
          "coeffs",
          "coef",
          "coefficient",
          "coefficients",
          "weight",
          "weights",
          "value",
          "1");
  private static final List<String> REAL_KEYS = List.of("real", "re");
  private static final List<String> IMAGINARY_KEYS = List.of("imag", "im", "imaginary");
  private static final String TERM_FORM = "Write a label and a coefficient: [\"IXZ\", 0.5]";

  private final PauliLabels labels;

  private LabelTreeReader(PauliLabels labels) {
    this.labels = labels;
  }

  static Hamiltonian read(Node root, ReadOptions options) {
    LabelTreeReader reader = new LabelTreeReader(new PauliLabels(root.source(), options));
    reader.operator(OperatorSearch.choose(root, options.key()));
    return reader.labels.hamiltonian();
  }

  /** Returns how many of a list's items, or of a map's entries, look like terms. */
  static long termsIn(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().filter(LabelTreeReader::isTerm).count();
    }
    if (node instanceof Node.Mapping map) {
      return isParallelLists(map)
          ? map.entries().size()
          : map.entries().stream()
              .filter(entry -> isLabel(entry.key()) && isCoefficient(entry.value()))
              .count();
    }
    return 0;
  }

  private static boolean isTerm(Node item) {
    if (item instanceof Node.Sequence parts && parts.items().size() >= 2) {
      Node first = parts.items().get(0);
      Node second = parts.items().get(1);
      return (isLabel(first) && isCoefficient(second)) || (isLabel(second) && isCoefficient(first));
    }
    return find(item, LABEL_KEYS).filter(LabelTreeReader::isLabel).isPresent()
        && find(item, COEFFICIENT_KEYS).isPresent();
  }

  private static boolean isParallelLists(Node.Mapping map) {
    return find(map, LABEL_KEYS).orElse(map) instanceof Node.Sequence list
        && list.items().stream().anyMatch(LabelTreeReader::isLabel)
        && find(map, COEFFICIENT_KEYS).isPresent();
  }

  private static boolean isLabel(Node node) {
    return node instanceof Node.Scalar scalar && PauliLabels.isLabel(scalar.text());
  }

  private static boolean isCoefficient(Node node) {
    if (node instanceof Node.Sequence parts) {
      return parts.items().stream().allMatch(part -> part instanceof Node.Scalar && !isLabel(part));
    }
    return node instanceof Node.Scalar ? !isLabel(node) : find(node, REAL_KEYS).isPresent();
  }

  private static Optional<Node> find(Node node, List<String> keys) {
    return node instanceof Node.Mapping map
        ? keys.stream().flatMap(key -> map.get(key).stream()).findFirst()
        : Optional.empty();
  }

  private void operator(Node operator) {
    if (operator instanceof Node.Sequence list) {
      list.items().forEach(this::term);
      return;
    }
    Node.Mapping map = operator.mapping("the operator");
    if (!isParallelLists(map)) {
      map.entries().forEach(entry -> add(entry.key(), coefficient(entry.value())));
      return;
    }
    Optional<Node> unread = find(map, IMAGINARY_KEYS).or(() -> listOfQubits(map));
    if (unread.isPresent()) {
      throw unread.get().refusal("only lists of labels and of coefficients are read", TERM_FORM);
    }
    List<Node> names = find(map, LABEL_KEYS).orElseThrow().sequence("the labels").items();
    Node.Sequence values = find(map, COEFFICIENT_KEYS).orElseThrow().sequence("the coefficients");
    if (names.size() != values.items().size()) {
      throw values.refusal(
          "there are " + names.size() + " labels but " + values.items().size() + " coefficients",
          "Give each label one; NumPy leaves out the middle of a long array that it prints.");
    }
    for (int i = 0; i < names.size(); i++) {
      add(names.get(i), coefficient(values.items().get(i)));
    }
  }

  private void term(Node item) {
    if (item instanceof Node.Mapping) {
      Optional<Node> label = find(item, LABEL_KEYS);
      Optional<Node> value = find(item, COEFFICIENT_KEYS);
      if (label.isEmpty() || value.isEmpty()) {
        throw item.refusal("this term needs the keys 'label' and 'coeff'", "Add the missing one.");
      }
      Complex coefficient =
          find(item, IMAGINARY_KEYS)
              .map(imaginary -> complex(value.get(), imaginary))
              .orElseGet(() -> coefficient(value.get()));
      add(label.get(), listOfQubits(item), coefficient);
      return;
    }
    if (!(item instanceof Node.Sequence list)
        || list.items().size() < 2
        || list.items().size() > 3) {
      throw item.refusal("this is not a term", TERM_FORM);
    }
    List<Node> parts = new ArrayList<>(list.items());
    Node label = parts.remove(isLabel(parts.get(parts.size() - 1)) ? parts.size() - 1 : 0);
    if (parts.size() == 2 && parts.get(0) instanceof Node.Sequence qubits) {
      add(label, Optional.of(qubits), coefficient(parts.get(1)));
    } else {
      add(
          label,
          parts.size() == 1 ? coefficient(parts.get(0)) : complex(parts.get(0), parts.get(1)));
    }
  }

  /** Turns the "XZ", [1, 4] of Qiskit's sparse lists into X1 Z4. */
  private static String placed(Node.Scalar letters, Node.Sequence qubits) {
    if (letters.text().length() != qubits.items().size()) {
      throw qubits.refusal("the letters and the qubits differ in number", "Give a qubit to each.");
    }
    StringJoiner factors = new StringJoiner(" ").setEmptyValue("I");
    for (int i = 0; i < letters.text().length(); i++) {
      long qubit = qubits.items().get(i).scalar("a qubit").whole("a qubit");
      factors.add(letters.text().substring(i, i + 1) + qubit);
    }
    return factors.toString();
  }

  private static Optional<Node.Sequence> listOfQubits(Node map) {
    return find(map, PauliLabels.QUBIT_KEYS)
        .filter(Node.Sequence.class::isInstance)
        .map(Node.Sequence.class::cast);
  }

  private void add(Node label, Optional<Node.Sequence> qubits, Complex coefficient) {
    if (qubits.isPresent()) {
      labels.add(placed(label.scalar("a label"), qubits.get()), coefficient, label.offset());
    } else {
      add(label, coefficient);
    }
  }

  private void add(Node label, Complex coefficient) {
    String text = label.scalar("a label").text();
    labels.add(text.isEmpty() ? "I" : text, coefficient, label.offset());
  }

  private static Complex coefficient(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return Coefficients.parse(scalar.text())
          .orElseThrow(() -> Coefficients.notANumber(node.source(), node.offset(), scalar.text()));
    }
    if (node instanceof Node.Sequence pair && pair.items().size() == 2) {
      return complex(pair.items().get(0), pair.items().get(1));
    }
    Optional<Node> real = find(node, REAL_KEYS);
    Optional<Node> imaginary = find(node, IMAGINARY_KEYS);
    if (real.isPresent() && imaginary.isPresent()) {
      return complex(real.get(), imaginary.get());
    }
    if (real.isPresent() && node.mapping("a coefficient").entries().size() == 1) {
      return new Complex(part(real.get()), 0);
    }
    throw node.refusal(
        "this is not a coefficient", "Write 0.5, [0.5, 0] or {\"real\": 0.5, \"imag\": 0}.");
  }

  private static Complex complex(Node real, Node imaginary) {
    return new Complex(part(real), part(imaginary));
  }

  private static double part(Node node) {
    return node.scalar("a part of a coefficient").real("a part of a coefficient");
  }
}
