package io.sparket.driver.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Small jobs that load the classes of typical ones, for the launcher's class-data archive. */
public final class Rehearsal {
  private static final int QUBITS = 17;

  private Rehearsal() {}

  /** Runs the jobs with these further flags, and discards their results. */
  public static void main(String[] flags) throws IOException {
    Cli.setUpProcess();
    Path circuit = Files.createTempFile("sparket", ".qasm");
    Path hamiltonian = Files.createTempFile("sparket", ".txt");
    try {
      Files.writeString(circuit, circuit());
      Files.writeString(hamiltonian, hamiltonian());
      String asked = " --shots 10 --top 2 --amplitudes 0 --observe X0 --format ";
      run("run", circuit.toString(), asked + "json --precision single", flags);
      run("evolve", hamiltonian.toString(), asked + "table --time 1 --steps 2 --energy", flags);
      if (flags.length == 0) {
        run("run", circuit.toString(), asked + "table", flags);
        Files.writeString(circuit, "2\n0 h 0\n1 cz 0 1\n2 x_1_2 1\n3 rz 0 0.5\n");
        run("run", circuit.toString(), asked + "json", flags);
        runInSectors(hamiltonian);
      }
    } finally {
      Files.delete(circuit);
      Files.delete(hamiltonian);
    }
  }

  private static void runInSectors(Path file) throws IOException {
    String chain = "heisenberg:sites=13";
    String start = " --initial 0101010101010 --format json";
    run("ground", chain, start + " --tolerance 0.1");
    run("evolve", chain, start + " --method exact --time 0.1 --observe Z0");
    Files.writeString(file, molecule());
    run("ground", file.toString(), "--tolerance 0.1");
  }

  /** Has every integral, so that it takes the kernel and the solver of a real molecule. */
  private static String molecule() {
    StringBuilder text = new StringBuilder("&FCI NORB=7,NELEC=6,MS2=0,\n&END\n");
    List<String> pairs = new ArrayList<>();
    for (int p = 1; p <= 7; p++) {
      text.append(p + " " + p + " " + p + " 0 0\n");
      for (int q = 1; q <= p; q++) {
        String pair = " " + p + " " + q;
        pairs.add(pair);
        pairs.forEach(other -> text.append("0.01" + pair + other + "\n"));
      }
    }
    return text.append("1 0 0 0 0\n").toString();
  }

  private static void run(String verb, String input, String own, String... flags) {
    List<String> arguments = new ArrayList<>(List.of(verb, input));
    arguments.addAll(List.of(own.strip().split(" ", -1)));
    arguments.addAll(List.of(flags));
    Cli.execute(arguments.toArray(new String[0]), OutputStream.nullOutputStream(), System.err);
  }

  private static String circuit() {
    StringBuilder text = new StringBuilder("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n");
    text.append("qreg q[" + QUBITS + "];\ncreg c[" + QUBITS + "];\nh q;\n");
    for (int i = 1; i < QUBITS; i++) {
      text.append("cp(pi/4) q[0],q[" + i + "];\n");
    }
    text.append("ry(0.3) q;\nccx q[0],q[1],q[2];\n");
    text.append("u3(1,2,3) q[3];\nu3(3,2,1) q[4];\ncx q[3],q[4];\n".repeat(4));
    return text.append("rz(0.5) q;\nmeasure q -> c;\n").toString();
  }

  private static String hamiltonian() {
    StringBuilder text = new StringBuilder("1.0 [X0]");
    for (int i = 1; i < QUBITS; i++) {
      text.append(" +\n0.5 [Z" + (i - 1) + " Z" + i + "] +\n0.7 [X" + i + "]");
    }
    return text.append('\n').toString();
  }
}
