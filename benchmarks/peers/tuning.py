"""Finds a peer's best settings on a cheap stand-in for the workload."""

import math
from collections.abc import Callable
from dataclasses import replace

from peers.adapters.base import Choices, Run
from peers.isolation import AbandonedError, trial
from peers.program import Program, Term
from peers.results import Settings, Trial

# The sum of the operations' widths that a stand-in may have.
_MOST_OPERANDS = 4000
_MOST_TERMS = 300

# A peer's clock leaves out some of the wall time, so a trial is abandoned only when well behind.
_PATIENCE = 1.15
_GRACE_SECONDS = 1.0

# Noise alone should not displace the likelier setting.
_CLEAR_GAIN = 0.97


def stand_in(program: Program, qubits: int) -> Program:
    """The operations on the lowest qubits, cut down to their middle if they are many.

    Narrowing keeps the mix and the depth of the gates, on which the gain from fusion depends.
    """
    qubits = min(qubits, program.qubits)
    kept = [op for op in program.operations if max(op.qubits) < qubits]
    operands = sum(len(op.qubits) for op in kept)
    if operands > _MOST_OPERANDS:
        count = len(kept) * _MOST_OPERANDS // operands
        kept = kept[(len(kept) - count) // 2 :][:count]
    initial = program.initial % (1 << qubits)
    return replace(program, qubits=qubits, operations=tuple(kept), initial=initial)


def sample_terms(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    return terms[:: math.ceil(len(terms) / _MOST_TERMS)]


def tune(prepare: Callable[[Settings], Run], choices: Choices) -> tuple[Settings, list[Trial]]:
    """Varies one setting at a time and keeps each gain. Returns the best, and all it tried."""
    best: Settings = {name: values[0] for name, values in choices.items()}
    fastest = trial(prepare, best).seconds
    trials = [Trial(settings=best, seconds=fastest)]
    for name, values in choices.items():
        for value in values[1:]:
            candidate = {**best, name: value}
            limit = _PATIENCE * max(fastest, 0) + _GRACE_SECONDS
            try:
                seconds = trial(prepare, candidate, limit).seconds
            except AbandonedError:
                seconds = None
            trials.append(Trial(settings=candidate, seconds=seconds))
            if seconds is not None and seconds < _CLEAR_GAIN * fastest:
                best, fastest = candidate, seconds
    return best, trials
