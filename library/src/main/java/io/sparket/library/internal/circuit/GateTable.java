package io.sparket.library.internal.circuit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringTokenizer;

/** Every built-in gate, under its names in each file format. */
public final class GateTable {
  private static final Map<String, BuiltinGate> OPENQASM = new LinkedHashMap<>();
  private static final Map<String, BuiltinGate> QSIM = new LinkedHashMap<>();

  static {
    // The operator, the number of controls, the OpenQASM names, the qsim names.
    row(BaseGate.IDENTITY, 0, "id", "id1");
    row(BaseGate.IDENTITY_2, 0, "", "id2");
    row(BaseGate.WAIT, 0, "u0 delay", "");
    row(BaseGate.GLOBAL_PHASE, 0, "", "p");
    row(BaseGate.X, 0, "x", "x");
    row(BaseGate.X, 1, "cx CX", "cnot cx");
    row(BaseGate.X, 2, "ccx", "");
    row(BaseGate.X, 3, "c3x", "");
    row(BaseGate.X, 4, "c4x", "");
    row(BaseGate.Y, 0, "y", "y");
    row(BaseGate.Y, 1, "cy", "");
    row(BaseGate.Z, 0, "z", "z");
    row(BaseGate.Z, 1, "cz", "cz");
    row(BaseGate.Z, 2, "ccz", "");
    row(BaseGate.H, 0, "h", "h");
    row(BaseGate.H, 1, "ch", "");
    row(BaseGate.S, 0, "s", "s");
    row(BaseGate.S, 1, "cs", "");
    row(BaseGate.S_INVERSE, 0, "sdg", "");
    row(BaseGate.S_INVERSE, 1, "csdg", "");
    row(BaseGate.T, 0, "t", "t");
    row(BaseGate.T_INVERSE, 0, "tdg", "");
    row(BaseGate.ROOT_X, 0, "sx", "x_1_2");
    row(BaseGate.ROOT_X, 1, "csx", "");
    row(BaseGate.ROOT_X, 3, "c3sqrtx c3sx", "");
    row(BaseGate.ROOT_X_INVERSE, 0, "sxdg", "");
    row(BaseGate.ROOT_Y, 0, "", "y_1_2");
    row(BaseGate.ROOT_W, 0, "", "hz_1_2");
    row(BaseGate.PHASE, 0, "p u1 phase", "");
    row(BaseGate.PHASE, 1, "cp cu1 cphase", "");
    row(BaseGate.PHASE_INVERSE, 1, "", "cp");
    row(BaseGate.RX, 0, "rx", "rx");
    row(BaseGate.RX, 1, "crx", "");
    row(BaseGate.RY, 0, "ry", "ry");
    row(BaseGate.RY, 1, "cry", "");
    row(BaseGate.RZ, 0, "rz", "rz");
    row(BaseGate.RZ, 1, "crz", "");
    row(BaseGate.R, 0, "r", "");
    row(BaseGate.R_AXIS_FIRST, 0, "", "rxy");
    row(BaseGate.U2, 0, "u2", "");
    row(BaseGate.U3, 0, "u u3 U", "");
    row(BaseGate.U3, 1, "cu3", "");
    row(BaseGate.U3_WITH_PHASE, 1, "cu", "");
    row(BaseGate.SWAP, 0, "swap", "sw");
    row(BaseGate.SWAP, 1, "cswap", "");
    row(BaseGate.ISWAP, 0, "iswap", "is");
    row(BaseGate.DCX, 0, "dcx", "");
    row(BaseGate.ECR, 0, "ecr", "");
    row(BaseGate.RXX, 0, "rxx", "");
    row(BaseGate.RYY, 0, "ryy", "");
    row(BaseGate.RZZ, 0, "rzz", "");
    row(BaseGate.RZX, 0, "rzx", "");
    row(BaseGate.XX_PLUS_YY, 0, "xx_plus_yy", "");
    row(BaseGate.XX_MINUS_YY, 0, "xx_minus_yy", "");
    row(BaseGate.FSIM, 0, "", "fs");
    row(BaseGate.Z_OR_Y, 1, "rccx", "");
    row(BaseGate.I_Z_OR_Y, 2, "rc3x rcccx", "");
  }

  private GateTable() {}

  /** Returns the gates of OpenQASM by name. */
  public static Map<String, BuiltinGate> openQasm() {
    return Collections.unmodifiableMap(OPENQASM);
  }

  /** Returns the gates of the qsim format by name. */
  public static Map<String, BuiltinGate> qsim() {
    return Collections.unmodifiableMap(QSIM);
  }

  private static void row(BaseGate base, int controls, String openQasmNames, String qsimNames) {
    BuiltinGate gate = new BuiltinGate(base, controls);
    enter(OPENQASM, openQasmNames, gate);
    enter(QSIM, qsimNames, gate);
  }

  private static void enter(Map<String, BuiltinGate> format, String names, BuiltinGate gate) {
    for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
      format.put(words.nextToken(), gate);
    }
  }
}
