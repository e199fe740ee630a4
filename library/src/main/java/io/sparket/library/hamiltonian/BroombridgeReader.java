package io.sparket.library.hamiltonian;

import io.sparket.library.hamiltonian.Integrals.Symmetry;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads Broombridge 0.1 to 0.3, the integral files of NWChem and Microsoft's Q# libraries. */
final class BroombridgeReader {
  private static final List<String> VERSIONS = List.of("0.1", "0.2", "0.3");
  private static final List<String> PROBLEM_KEYS = List.of("integral_sets", "problem_description");
  private static final String ONE_BODY = "one_electron_integrals";
  private static final String TWO_BODY = "two_electron_integrals";
  private static final List<String> UNITS = List.of("hartree", "ev");

  /** CODATA 2018. */
  private static final double ELECTRONVOLTS_PER_HARTREE = 27.211386245988;

  private BroombridgeReader() {}

  /** An integral in hartree, whose orbitals count from 1. */
  private record Integral(long[] orbitals, double value, Node place) {}

  static boolean recognises(Node root) {
    return root instanceof Node.Mapping map
        && PROBLEM_KEYS.stream().anyMatch(key -> map.get(key).isPresent());
  }

  static Hamiltonian read(Node root, ReadOptions options) {
    Node.Mapping document = root.mapping("a Broombridge file");
    document
        .get("format")
        .ifPresent(
            format -> word(format.mapping("format").require("version"), "version", VERSIONS));
    Node.Mapping problem = problem(document, options.key());
    Node.Mapping operator = problem.require("hamiltonian").mapping("hamiltonian");
    operator.allowOnly(List.of(ONE_BODY, TWO_BODY));
    List<Integral> listed = new ArrayList<>(integrals(operator, ONE_BODY, 2));
    listed.addAll(integrals(operator, TWO_BODY, 4));
    Integrals integrals = collect(problem, listed, symmetry(operator));
    double constant =
        energy(problem.require("coulomb_repulsion"), "coulomb_repulsion")
            + problem.get("energy_offset").map(node -> energy(node, "energy_offset")).orElse(0.0);
    Optional<Electrons> electrons =
        problem.get("n_electrons").map(node -> electrons(node, integrals.modes() / 2));
    Hamiltonian read = integrals.hamiltonian(constant, electrons);
    return electrons.isPresent()
        ? read
        : read.withWarning(root.source().name() + " has no n_electrons, so any number is allowed");
  }

  private static Node.Mapping problem(Node.Mapping document, Optional<String> key) {
    String name = PROBLEM_KEYS.get(document.get(PROBLEM_KEYS.get(0)).isPresent() ? 0 : 1);
    Node.Sequence list = document.require(name).sequence(name);
    List<Node> problems = list.items();
    if (problems.isEmpty()) {
      throw list.refusal("there is no problem in " + name, "Export the molecule again.");
    }
    long index = problems.size() == 1 ? 0 : NumberText.whole(key.orElse("")).orElse(-1);
    if (index < 0 || index >= problems.size()) {
      throw list.refusal(
          "this file holds " + problems.size() + " problems",
          "Choose one with `key` N or as FILE#N, from 0 to " + (problems.size() - 1) + ".");
    }
    return problems.get((int) index).mapping("a problem");
  }

  private static List<Integral> integrals(Node.Mapping operator, String name, int indices) {
    Node.Mapping table = operator.require(name).mapping(name);
    table.get("format").ifPresent(node -> word(node, "format", List.of("sparse")));
    table
        .get("index_convention")
        .ifPresent(node -> word(node, "index_convention", List.of("mulliken")));
    double unit = unit(table);
    List<Integral> integrals = new ArrayList<>();
    for (Node row : table.require("values").sequence("values").items()) {
      List<Node> fields = fields(row);
      if (fields.size() != indices + 1) {
        throw row.refusal(
            "this integral has " + Wording.count(fields.size(), "field"),
            "Write " + indices + " orbitals and then the value, with a decimal point.");
      }
      long[] orbitals =
          fields.stream().limit(indices).mapToLong(node -> whole(node, "an orbital")).toArray();
      double value = fields.get(indices).scalar("the value").real("the value");
      integrals.add(new Integral(orbitals, value / unit, row));
    }
    return integrals;
  }

  /** Version 0.3 writes the orbitals as a key, apart from the value. */
  private static List<Node> fields(Node row) {
    if (!(row instanceof Node.Mapping item)) {
      return row.sequence("an integral").items();
    }
    item.allowOnly(List.of("key", "value"));
    List<Node> fields = new ArrayList<>(item.require("key").sequence("the key").items());
    fields.add(item.require("value"));
    return fields;
  }

  private static Symmetry symmetry(Node.Mapping operator) {
    Optional<Node> stated = operator.require(TWO_BODY).mapping(TWO_BODY).get("symmetry");
    if (stated.isEmpty()) {
      return Symmetry.RESTRICTED;
    }
    Node.Mapping symmetry = stated.get().mapping("symmetry");
    symmetry.allowOnly(List.of("permutation"));
    String permutation =
        word(symmetry.require("permutation"), "permutation", List.of("eightfold", "fourfold"));
    return permutation.equals("fourfold") ? Symmetry.FOURFOLD : Symmetry.RESTRICTED;
  }

  private static Integrals collect(Node.Mapping problem, List<Integral> listed, Symmetry symmetry) {
    Optional<Node> declared = problem.get("n_orbitals");
    long count =
        declared.isPresent()
            ? whole(declared.get(), "n_orbitals")
            : listed.stream().flatMapToLong(row -> Arrays.stream(row.orbitals())).max().orElse(0);
    Integrals integrals =
        new Integrals(problem.source(), declared.orElse(problem).offset(), count, symmetry);
    for (Integral integral : listed) {
      if (Arrays.stream(integral.orbitals()).anyMatch(orbital -> orbital < 1 || orbital > count)) {
        throw integral
            .place()
            .refusal("an orbital index is out of range", "Count them from 1 to " + count + ".");
      }
      int[] modes = Arrays.stream(integral.orbitals()).mapToInt(n -> 2 * ((int) n - 1)).toArray();
      int offset = integral.place().offset();
      if (modes.length == 2) {
        integrals.set(modes[0], modes[1], integral.value(), offset);
      } else {
        integrals.set(modes[0], modes[1], modes[2], modes[3], integral.value(), offset);
      }
    }
    return integrals;
  }

  /** The format gives no spin, and every multiplet has a state with the least one. */
  private static Electrons electrons(Node node, int orbitals) {
    long total = whole(node, "n_electrons");
    if (!Electrons.fit(total, total % 2, orbitals)) {
      throw node.refusal(
          total + " electrons do not fit in " + Wording.count(orbitals, "orbital"),
          "Count only the electrons of the orbitals that are listed.");
    }
    return Electrons.of(total, total % 2);
  }

  private static double energy(Node node, String name) {
    Node.Mapping quantity = node.mapping(name);
    return quantity.require("value").scalar(name).real(name) / unit(quantity);
  }

  /** Returns how many of a quantity's units make a hartree. */
  private static double unit(Node.Mapping quantity) {
    return word(quantity.require("units"), "units", UNITS).equals("ev")
        ? ELECTRONVOLTS_PER_HARTREE
        : 1;
  }

  private static long whole(Node node, String what) {
    return node.scalar(what).whole(what);
  }

  private static String word(Node node, String what, List<String> known) {
    String word = node.scalar(what).text().toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw node.refusal(
          "the Broombridge " + what + " " + Wording.quote(word) + " cannot be read",
          "It must be " + String.join(" or ", known) + ".");
    }
    return word;
  }
}
