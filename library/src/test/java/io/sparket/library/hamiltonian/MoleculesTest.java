package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.H2_BROOMBRIDGE;
import static io.sparket.library.hamiltonian.Readings.H2_BROOMBRIDGE_3;
import static io.sparket.library.hamiltonian.Readings.H2_FCIDUMP;
import static io.sparket.library.hamiltonian.Readings.assertRefused;
import static io.sparket.library.hamiltonian.Readings.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MoleculesTest {
  private static final int ORBITALS = 3;
  private static final int[][] SPIN_PAIRS = {{0, 0}, {1, 1}, {0, 1}};

  static final List<String> HYDROGEN =
      List.of(
          H2_FCIDUMP,
          H2_BROOMBRIDGE,
          H2_BROOMBRIDGE_3,
          "bibliography: []\n" + H2_BROOMBRIDGE,
          H2_BROOMBRIDGE.replace("0.2'", "0.1'").replace("problem_description", "integral_sets"),
          H2_BROOMBRIDGE.replace("  n_orbitals: 2\n", "").replace("values:", "values: \t# note"),
          H2_BROOMBRIDGE.replace("hartree, value: 0.5", "eV, value: 13.605693122994"),
          H2_FCIDUMP.replace("0.6746", "6.746D-01").replace("&END", "/"),
          H2_FCIDUMP.replace("MS2=0,", "\nUHF=.FALSE.,\n").replace("NORB", "norb ")
              + "-0.58 1 0 0 0",
          "# note\n" + H2_FCIDUMP + "! copies\n0.6636 1 1 2 2\n\n0.1-100 2 1 0 0 # tiny");

  @ParameterizedTest
  @FieldSource("HYDROGEN")
  void hydrogenHasTheTextbooksEnergies(String text) {
    Hamiltonian hydrogen = read(text);
    assertThat(hydrogen.electrons()).contains(new Electrons(1, 1));
    assertThat(hydrogen.initialState()).isEqualTo(0b0011);
    assertThat(hydrogen.sum().terms()).hasSize(15);
    assertThat(hydrogen.warnings()).isEmpty();
    assertThat(Dense.of(hydrogen).re()[0b0011][0b0011]).isCloseTo(-1.1167, within(1e-9));
    assertThat(Dense.groundEnergy(hydrogen)).isCloseTo(-1.1373, within(5e-5));
  }

  @Test
  void hartreeFockIsFoundWhenOrbitalsAreNotSortedByEnergy() {
    String swapped = H2_FCIDUMP.replace(" 1", " @").replace(" 2", " 1").replace(" @", " 2");
    assertThat(read(swapped).initialState()).isEqualTo(0b1100);
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 2, 0, 0", "3, -1, 1, 2, 0", "3, 0, 2, 1, 1"})
  void theHeaderGivesTheElectrons(int total, int spin, int up, int down, int warnings) {
    Hamiltonian read = read(H2_FCIDUMP.replace("NELEC=2,MS2=0", "NELEC=" + total + ",MS2=" + spin));
    assertThat(read.electrons()).contains(new Electrons(up, down));
    assertThat(new Electrons(up, down).contains(read.initialState())).isTrue();
    assertThat(read.warnings()).hasSize(warnings);
  }

  @Test
  void everyUnrestrictedLayoutGivesTheOperatorOfItsIntegrals() {
    Dense expected = Dense.zero(2 * ORBITALS);
    expected.addLadders(new Complex(0.25, 0), "");
    for (int p = 0; p < 2 * ORBITALS; p++) {
      for (int q = p % 2; q < 2 * ORBITALS; q += 2) {
        expected.addLadders(new Complex(oneBody(p, q), 0), p + "^ " + q);
        for (int r = 0; r < 2 * ORBITALS; r++) {
          for (int s = r % 2; s < 2 * ORBITALS; s += 2) {
            Complex half = new Complex(twoBody(p, q, r, s) / 2, 0);
            expected.addLadders(half, p + "^ " + r + "^ " + s + " " + q);
          }
        }
      }
    }
    for (String text : unrestricted()) {
      assertThat(Dense.of(read(text)).distance(expected)).as(text).isLessThan(1e-12);
      assertThat(read(text).electrons()).contains(new Electrons(2, 1));
    }
  }

  /** Returns the same integrals as Molpro, Psi4 and Qiskit write them. */
  static List<String> unrestricted() {
    return List.of(
        dump("NORB=3,IUHF=1", "0.0 0 0 0 0\n", (orbital, spin) -> orbital + 1),
        dump("NORB=6,UHF=.TRUE.", "", (orbital, spin) -> 2 * orbital + spin + 1),
        dump("NORB=3", "", (orbital, spin) -> ORBITALS * spin + orbital + 1));
  }

  private static String dump(String header, String blockEnd, IntBinaryOperator index) {
    StringBuilder text = new StringBuilder("&FCI " + header + ",NELEC=3,MS2=1 &END\n");
    int[][] pairs = {{0, 0}, {1, 0}, {1, 1}, {2, 0}, {2, 1}, {2, 2}};
    for (int[] spins : SPIN_PAIRS) {
      for (int[] a : pairs) {
        for (int[] b : pairs) {
          text.append(
              twoBody(
                  2 * a[0] + spins[0],
                  2 * a[1] + spins[0],
                  2 * b[0] + spins[1],
                  2 * b[1] + spins[1]));
          text.append(indices(a, spins[0], index) + indices(b, spins[1], index) + "\n");
        }
      }
      text.append(blockEnd);
    }
    for (int spin = 0; spin < 2; spin++) {
      for (int[] a : pairs) {
        text.append(oneBody(2 * a[0] + spin, 2 * a[1] + spin) + indices(a, spin, index) + " 0 0\n");
      }
      text.append(blockEnd);
    }
    return text + "0.25 0 0 0 0\n";
  }

  private static String indices(int[] pair, int spin, IntBinaryOperator index) {
    return " " + index.applyAsInt(pair[0], spin) + " " + index.applyAsInt(pair[1], spin);
  }

  /** Arbitrary values with the symmetries of real orbitals, and no others. */
  private static double oneBody(int p, int q) {
    return Math.sin(1 + p + q + 7 * p * q);
  }

  private static double twoBody(int p, int q, int r, int s) {
    return Math.cos(9 * (oneBody(p, q) + oneBody(r, s)) + oneBody(p, q) * oneBody(r, s));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "NORB=2 @ NORB=1 @ h:6:2 @ turns an electron's spin",
        "NORB=2 @ NORB=40 @ h:1:12 @ `limit` orbitals=31",
        "NORB=2, @ , @ h:1:2 @ no NORB",
        "NELEC=2 @ NELEC=5 @ h:1:20 @ does not fit",
        "MS2=0 @ MS2=1 @ h:1:20 @ does not fit",
        "&END @ , @ h:1:2 @ does not end",
        "ISYM=1 @ IUHF=1 @ h:9:1 @ wrong block",
        "2 2 0 0 @ 3 3 0 0 @ h:10:1 @ index 3 is out of range",
        "2 2 0 0 @ 2 2 0 @ h:10:14 @ too few indices",
        "2 2 0 0 @ 0 2 0 0 @ h:10:1 @ name no integral",
        "0.6975 2 2 2 2 @ 0.2 1 2 1 2 @ h:8:2 @ must be Hermitian",
        "0.6975 @ (0.6,0.1) @ h:8:2 @ complex",
        "0.6975 @ ****** @ h:8:2 @ not a finite number",
        "-0.4756 2 2 @ 0.1 0 0 @ h:11:2 @ second core energy"
      },
      quoteCharacter = '~')
  void aDamagedFcidumpIsRefused(String good, String bad, String place, String cause) {
    assertRefused(() -> read(H2_FCIDUMP.replace(good, bad)), place, cause);
  }

  @Test
  void anFcidumpThatIsCutShortDoesNotPassQuietly() {
    assertRefused(() -> read(H2_FCIDUMP.substring(0, H2_FCIDUMP.indexOf("-1.25"))), "cut short");
    assertThat(read(H2_FCIDUMP.substring(0, H2_FCIDUMP.indexOf("-0.47"))).warnings())
        .singleElement()
        .asString()
        .contains("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "'0.2' @ '0.4' @ h:1:19 @ must be 0.1 or 0.2 or 0.3",
        "index_convention: mulliken @ symmetry: {permutation: trivial} @ h:15:31 @ or fourfold",
        "mulliken @ dirac @ h:15:25 @ must be mulliken",
        "hartree, value: 0.5 @ kcal, value: 0.5 @ h:3:30 @ hartree or ev",
        "n_electrons: 2 @ n_electrons: 5 @ h:5:16 @ do not fit",
        "[2, 2, -0 @ [0, 2, -0 @ h:13:9 @ out of range",
        "-0.4756 @ -0,4756 @ h:13:9 @ has 4 fields",
        "two_electron_integrals @ two_electron_integral @ h:14:5 @ Did you mean"
      },
      quoteCharacter = '~')
  void aDamagedBroombridgeFileIsRefused(String good, String bad, String place, String cause) {
    assertRefused(() -> read(H2_BROOMBRIDGE.replace(good, bad)), place, cause);
  }

  @Test
  void aFourfoldIntegralStandsForFourCopiesOnly() {
    String text =
        H2_BROOMBRIDGE_3
                .substring(0, H2_BROOMBRIDGE_3.indexOf("- {key: [1, 1, 1, 1]"))
                .replace("eightfold", "fourfold")
            + "- {key: [1, 2, 2, 1], value: 0.3}\n      - {key: [1, 2, 1, 2], value: 0.1}";
    Dense expected = Dense.zero(4);
    expected.addLadders(new Complex(0.7143, 0), "");
    for (int p = 0; p < 4; p++) {
      expected.addLadders(new Complex(p < 2 ? -1.2528 : -0.4756, 0), p + "^ " + p);
      for (int r = 0; r < 4; r++) {
        // Both electrons change orbital: in the same direction, or in opposite ones.
        Complex half = new Complex((p / 2 == r / 2 ? 0.1 : 0.3) / 2, 0);
        expected.addLadders(half, p + "^ " + r + "^ " + (r ^ 2) + " " + (p ^ 2));
      }
    }
    assertThat(Dense.of(read(text)).distance(expected)).isLessThan(1e-12);
  }

  @Test
  void aKeyChoosesAmongBroombridgeProblems() {
    String second = H2_BROOMBRIDGE.substring(H2_BROOMBRIDGE.indexOf("- coulomb"));
    String both = H2_BROOMBRIDGE + second.replace("n_electrons: 2", "n_electrons: 3");
    assertRefused(() -> read(both), "2 problems", "`key`");
    assertThat(read(both, ReadOptions.defaults().withKey("1")).electrons())
        .contains(new Electrons(2, 1));
  }
}
