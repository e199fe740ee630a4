# A quench of the transverse-field Ising ring, from all spins up. Below the critical field, h = 1,
# the magnetisation decays slowly; above it, it oscillates.
verb: evolve
hamiltonian: ising
model: {sites: 16, boundary: periodic}
time: 4
steps: 80
every: 1
observe: magnetisation
seed: 1
grid:
  model.h: {from: 0, to: 2, step: 0.05}
plot:
  title: Ising ring of 16 spins, quenched across the critical field h = 1
  x: t
  y: model.h
  y-label: transverse field h
