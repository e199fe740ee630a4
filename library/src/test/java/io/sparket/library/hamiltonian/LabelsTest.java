package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.assertRefused;
import static io.sparket.library.hamiltonian.Readings.read;
import static io.sparket.library.hamiltonian.Readings.term;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.library.input.ReadLimits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class LabelsTest {
  static final List<String> TEXTS =
      List.of(
          "IXZ 0.5|YII -2",
          "0.5 IXZ|-2 YII",
          "0.5 * IXZ|- 2.0 * YII",
          "0.5*IXZ - 2YII",
          "(0.5+0j) IXZ +|(-2 - 0j) * YII",
          "# note|label coefficient|IXZ: 5D-1 # more||YII = \u22122",
          "IXZ\t\t0,5|YII\t-2",
          "IXZ 0.5 0|YII -2 0.0",
          "0.5 Z0 X1|-2 Y2");

  static final List<String> TABLES =
      List.of(
          "IXZ,0.5|YII,-2",
          "0.5, IXZ|2, -YII",
          "IXZ,0.5,0|YII,-2,0",
          "Pauli terms, 2024|Rows,2||label,coefficient [Ha]|,hartree|IXZ,0.5|,|YII,-2|,",
          "sep=;|Label;Weight;|IXZ;0,5;|YII;-2;",
          ",pauli,coeff|0,IXZ,(0.5+0j)|1,YII,(-2+0j)",
          "note,imag,real,label|a,0,0.5,IXZ|b,0,-2,YII",
          "`P`,`h`|`IXZ`,`0,5`|`YII`,`-2`",
          "term\tvalue|Z0 X1\t0.5|Y2\t-2");

  static final List<String> TREES =
      List.of(
          "{`IXZ`: 0.5, `YII`: -2}",
          "// note|[[`IXZ`, 0.5], [`YII`, `-2+0j`],]",
          "[[0.5, `IXZ`], [[-2, 0], `YII`]]",
          "[[`IXZ`, 0.5, 0], [`YII`, \u22122, 0]]",
          "[[`XZ`, [1, 0], 0.5], [`Y`, [2], -2]]",
          "[{`pauli`: `XZ`, `qubits`: [1, 0], `coeff`: 0.5}, {`label`: `YII`, `coeff`: -2}]",
          "{`paulis`: [{`label`: `IXZ`, `coeff`: {`real`: 0.5, `imag`: 0}},"
              + " {`label`: `YII`, `coeff`: {`real`: -2}}]}",
          "{`paulis`: [`IXZ`, `YII`], `coeffs`: [0.5, -2]}",
          "{`name`: `x`, `a`: {`b`: {`IXZ`: [0.5, 0], `YII`: [-2, 0]}}}",
          "{`data`: {`number`: {`IIZ`: 1}}, `hamiltonian`: {`IXZ`: 0.5, `YII`: -2}}",
          "[('IXZ', (0.5+0j)), ('YII', np.complex128(-2+0j))]",
          "{'IXZ': 0.5, 'YII': -2}",
          "SparsePauliOp(['IXZ', 'YII'],|   coeffs=[ 0.5+0.j, -2. +0.j])",
          "SparsePauliOp.from_list([(`IXZ`, 0.5), (`YII`, -2)])");

  @ParameterizedTest
  @FieldSource({"TEXTS", "TABLES", "TREES"})
  void everyFormGivesTheSameTerms(String text) {
    assertThat(read(text).sum().terms()).containsExactly(term(0.5, "Z0 X1"), term(-2, "Y2"));
  }

  @Test
  void aLabelDeclaresTheWidthFromEitherEnd() {
    Hamiltonian left = read("IXZI,1", ReadOptions.defaults().withLabelOrder(LabelOrder.LEFT));
    assertThat(left.sum().terms()).containsExactly(term(1, "X1 Z2"));
    assertThat(read("IIXZ,1").qubits()).isEqualTo(4);
    assertThat(read("XZ,1", ReadOptions.defaults().withLabelOrder(LabelOrder.LEFT)).sum().terms())
        .containsExactly(term(1, "X0 Z1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "{`jw`: {`Z`: 1}, `bk`: {`Z`: 2}} @ bk @ 'jw', 'bk'",
        "{`hamiltonian`: {`Z`: 1}, `other`: {`Z`: 2}} @ other @ 'hamiltonian', 'other'",
        "{`a`: {`h`: {`Z`: 1}}, `0.7`: {`h`: {`Z`: 2}}} @ 0.7.h @ 'a.h', '0.7.h'",
        "{`a`: {`h`: {`Z`: 1}}, `b`: {`h`: {`Z`: 2}}} @ b @ 'a.h', 'b.h'",
        "{`a`: {`Z`: 1}, `b`: {`a`: {`Z`: 3}, `c`: {`Z`: 2}}} @ c @ 'a', 'b.a', 'b.c'",
        "[[[`Z`, 1]], [[`Z`, 2]]] @ 1 @ '0', '1'",
        "label,near,far|Z,1,2 @ far @ 'near' and 'far'"
      },
      quoteCharacter = '~')
  void severalOperatorsAreNamedAndAKeyChooses(String text, String key, String named) {
    assertRefused(() -> read(text), named, "`key`");
    assertRefused(() -> read(text, ReadOptions.defaults().withKey("absent")), named, "`key`");
    assertThat(read(text, ReadOptions.defaults().withKey(key)).sum().terms())
        .containsExactly(term(2, "Z0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "IZ 1|XXX 2 @ h:2:1 @ has length 3",
        "IQ 1|XX 2 @ h:1:1 @ no Pauli label",
        "IZ|XX @ h:1:3 @ coefficient is missing",
        "IZ 1 Ha @ h:1:3 @ not a finite number",
        "0.5 IZ 0.3 XX @ h:1:7 @ expected '+' or '-'",
        "IZ 1|XY 0.5j @ h:2:1 @ not Hermitian: the coefficient of Y0 X1",
        "IZ 1,234 @ h:1:3 @ decimals or thousands",
        "label,coeff|IZ,NaN|XX,2 @ h:2:4 @ not a finite number",
        "label,coeff|IQ,1|XX,2 @ h:2:1 @ not a Pauli label",
        "label,coeff|`I|Z`,1|XX,2 @ h:3:1 @ not a Pauli label",
        "IZ,|XX,2 @ h:1:4 @ coefficient is missing",
        "IZ 1|XX,2 @ h:1: @ missing",
        "label,coeff|IZ,1|Total,1 @ h:3:1 @ not a Pauli label",
        "label,coeff|IZ,1|XX,0,5 @ h:3:6 @ no named column",
        "IZ,0,5 @ h:1:1 @ not Hermitian",
        "IZ,(0.5) @ h:1:4 @ negative",
        "IZ;0,5|XX;1.234 @ h:1:4 @ thousands",
        "0,IZ,0.5 @ h:1:1 @ several columns",
        "pauli,qubits,coeff|Z,3,0.5 @ h:1:7 @ column of qubits",
        "{`IZ`: 1, `IZ`: 2} @ h:1:11 @ appears twice",
        "{`IZ`: 1,|`XQ`: 2} @ h:2:1 @ not a Pauli label",
        "{`IZ`: null} @ h:1:8 @ not a finite number",
        "{`IZ`: [1, 0.5]} @ h:1:2 @ not Hermitian",
        "[{`label`: `Z`, `coeff`: 1, `imag`: 1}] @ h:1:12 @ not Hermitian",
        "{`IZ`: 1|`XX`: 2} @ h:2:1 @ not valid JSON",
        "{`IZ`: 1} {} @ h:1:11 @ more follows",
        "{`paulis`: [`X`, `Z`], `coeffs`: [1]} @ h:1:34 @ 2 labels but 1",
        "{`a`: 1} @ h:1:1 @ no Pauli labels",
        "label,coeff @ h: @ no terms"
      },
      quoteCharacter = '~')
  void refusesWithPlaceAndCause(String text, String place, String cause) {
    assertRefused(() -> read(text), place, cause);
  }

  @Test
  void limitsHoldInEveryForm() {
    ReadOptions oneTerm = ReadOptions.defaults().withLimits(ReadLimits.defaults().with("terms=1"));
    for (String text : List.of(TEXTS.get(0), TABLES.get(0), TREES.get(0), "1 [X0] + 1 [Z0]")) {
      assertRefused(() -> read(text, oneTerm), "`limit` terms=");
    }
    assertRefused(() -> read("[".repeat(100_000)), "`limit` nesting=");
    assertRefused(() -> read("[(".repeat(100_000)), "`limit` nesting=");
  }
}
