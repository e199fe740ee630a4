"""Checks that the simulators computed the same thing, global phase included."""

from peers.results import Row
from peers.simulators import SIMULATORS

# Relative to the largest amplitude compared, or to the energy.
_TOLERANCES = {"single": 2e-3, "double": 1e-9}

# Relative to an amplitude of the uniform state: anything smaller may be rounding error.
_NEGLIGIBLE = 1e-4


def deviations(row: Row) -> dict[str, float]:
    """Each simulator's distance from the reference, which is a double-precision peer if any ran."""
    answers = _answers(row)
    if len(answers) < 2:
        return {}
    reference = answers.pop(
        max(
            answers,
            key=lambda n: (SIMULATORS[n].precision == "double", bool(SIMULATORS[n].package)),
        )
    )
    floor = 1 if row["kind"] == "energy" else _negligible(row)
    scale = max(floor, *map(abs, reference))
    return {
        name: sum(abs(a - b) ** 2 for a, b in zip(values, reference, strict=True)) ** 0.5 / scale
        for name, values in answers.items()
    }


def faults(row: Row) -> list[str]:
    """What makes the row's times worthless."""
    found = [
        f"{name} failed: {m['failed']}" for name, m in row["measurements"].items() if "failed" in m
    ]
    found += [
        f"{name} differs from the reference by {deviation:.1e}"
        for name, deviation in deviations(row).items()
        if not deviation <= _TOLERANCES[SIMULATORS[name].precision]
    ]
    sizes = [abs(value) for values in _answers(row).values() for value in values]
    if row["kind"] != "energy" and sizes and max(sizes) < _negligible(row):
        found.append("all the chosen amplitudes are zero, so agreement proves nothing")
    return [f"{row['name']}: {fault}" for fault in found]


def _negligible(row: Row) -> float:
    return _NEGLIGIBLE * 2 ** (-row["qubits"] / 2)


def _answers(row: Row) -> dict[str, list[complex]]:
    return {
        name: [complex(*pair) for pair in measurement["values"]]
        for name, measurement in row["measurements"].items()
        if "values" in measurement
    }
