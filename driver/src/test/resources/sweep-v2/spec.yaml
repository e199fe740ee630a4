verb: evolve
hamiltonian: ising:sites=2,J=0
time: 1
steps: 2
every: 1
observe: Z0
amplitudes: 1
shots: 10
seed: 7
grid:
  model.h: [0.5, 1]
