# A Néel state melts in a Heisenberg chain, unless random fields are strong enough to pin it.
# Each curve is the mean of 20 draws of the fields.
verb: evolve
hamiltonian: heisenberg
model: {sites: 12}
initial: "101010101010"
time: 5
steps: 250
every: 10
observe: staggered-magnetisation
seed: 1
grid:
  model.disorder: [1, 4, 8, 16]
  model.seed: {from: 1, to: 20}
plot:
  title: Néel order in a disordered Heisenberg chain of 12 spins
