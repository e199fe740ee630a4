package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepRefusalTest {
  @TempDir Path folder;

  @Test
  void aLimitOnTheCommandLineHoldsForThePoints() throws IOException {
    Files.writeString(folder.resolve("h.txt"), "1 [X0] + 1 [Z0] + 1 [Y0]");
    new Sweeps(folder)
        .run("{verb: ground, hamiltonian: h.txt}", "--limit", "terms=2")
        .assertRefused("h.txt", "--limit terms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          stpes: 4                                   | Did you mean 'steps'?
          gird: {order: [1, 2]}                      | Did you mean 'grid'?
          grid: {oder: [1, 2]}                       | Did you mean 'order'?
          list: [{order: 1}, {ordr: 2}]              | Did you mean 'order'?
          grid: {modle.h: [1, 2]}                    | Did you mean 'model.h'?
          grid: {model.disoder: [1, 2]}              | Did you mean 'model.disorder'?
          grid: {h: [1, 2]}                          | 'model.h'
          grid: {order: {from: 1, to: 2, setp: 1}}   | Did you mean 'step'?
          plot: {titel: A}                           | Did you mean 'title'?
          plot: {x: order}                           | cannot be 'order'
          to.h: 1                                    | need a named model
          order: [1, 2]                              | move it under 'grid'
          order:                                     | has no value
          grid: {order: [1, two]}                    | takes a whole number
          grid: {order: {from: 1, to: 2, step: 0.5}} | takes a whole number
          grid: {method: [exact, troter]}            | trotter
          grid: {order: []}                          | no points
          grid: {time: [1, 2]}                       | set both
          grid: {seed: [1, 2]}                       | 'repeat'
          grid: {order: {from: 2, to: 1}}            | never lead
          grid: {order: {from: 1, to: 1e9}}          | over 100000 values
          grid: {order: {from: 1, to: 9, factor: 1}} | never leads
          grid: {repeat: &a {from: 1, to: 4000}, top: *a} | over 10000000 points
          grid: {model.h: [1], model.H: [2]}         | share a column
          master: yarn                               | on the command line
          limit: terms=9                             | on the command line
          order: 3                                   | 'order'
          grid: {top: [0, -1]}                       | 'top' must be at least 1
          observable: nowhere.txt                    | nowhere.txt: no such file
          """)
  void aFaultIsShownAtItsLineAndNothingIsWritten(String line, String advice) throws IOException {
    Sweeps sweeps = new Sweeps(folder);
    String start = "verb: evolve\nhamiltonian: ising:sites=2\ntime: 1\nsteps: 1\n";
    sweeps.run(start + line).assertRefused("spec.yaml:5:", advice);
    assertThat(sweeps.out("")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {time: 1}                          | no 'verb'
          {vreb: run}                        | Did you mean 'verb'?
          {verb: evolv}                      | Did you mean 'evolve'?
          {verb: run}                        | no 'circuit'
          {verb: ground, model: ising}       | goes under 'hamiltonian'
          {verb: ground, hamiltonian: ising} | sites
          [1, 2]                             | must be a map
          """)
  void anIncompleteSpecSaysWhatIsMissing(String spec, String advice) throws IOException {
    new Sweeps(folder).run(spec).assertRefused("spec.yaml:1:", advice);
  }
}
