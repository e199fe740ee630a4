# The distance of a Trotterised state from the exact one falls as steps^-order.
verb: evolve
hamiltonian: heisenberg
model: {sites: 10}
initial: "1010101010"
time: 1
trotter-error: true
energy: true
seed: 1
grid:
  order: [1, 2, 4]
  steps: {from: 4, to: 256, factor: 2}
plot:
  title: Trotter error in a Heisenberg chain of 10 spins
  x: steps
  value: error
  value-label: distance from the exact state
  log: [x, value]
