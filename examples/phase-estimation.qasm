// Iterative phase estimation on two qubits: each round measures one more binary digit of a phase.
// With --input turns=5/16 every shot gives 0101.
OPENQASM 3.0;
include "stdgates.inc";

input float turns;
const int n = 4;
qubit probe;
qubit target;
output bit[n] digits;

x target;
for int k in [0:n - 1] {
  reset probe;
  h probe;
  ctrl @ pow(2 ** (n - 1 - k)) @ p(tau * turns) probe, target;
  // Takes away what the digits found so far contribute.
  p(-pi * uint(digits) / 2 ** k) probe;
  h probe;
  digits[k] = measure probe;
}
