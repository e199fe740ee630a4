"""The results as Markdown."""

from statistics import geometric_mean
from typing import NamedTuple

from peers.agreement import deviations, faults
from peers.results import Hardware, Results, Row, median_seconds
from peers.simulators import (
    AER,
    QSIM,
    QULACS,
    SIMULATORS,
    SPARKET_DOUBLE,
    SPARKET_SINGLE,
    Simulator,
)


class _Ratio(NamedTuple):
    heading: str
    ours: Simulator
    rivals: tuple[Simulator, ...]

    def of(self, row: Row) -> float | None:
        ours = median_seconds(row, self.ours.name)
        theirs = [time for rival in self.rivals if (time := median_seconds(row, rival.name))]
        return min(theirs) / ours if ours and theirs and not faults(row) else None


_DOUBLE_PEERS = _Ratio("Double vs better of Aer, Qulacs", SPARKET_DOUBLE, (AER, QULACS))
_WORKLOAD_RATIOS = (
    _Ratio("Single vs qsim", SPARKET_SINGLE, (QSIM,)),
    _Ratio("Double vs qsim single", SPARKET_DOUBLE, (QSIM,)),
    _DOUBLE_PEERS,
)
_ENERGY_RATIOS = (
    _Ratio("Single vs best peer", SPARKET_SINGLE, (QSIM, AER, QULACS)),
    _Ratio("Double vs best peer", SPARKET_DOUBLE, (QSIM, AER, QULACS)),
    _DOUBLE_PEERS,
)


def markdown(results: Results) -> str:
    rows = results["rows"]
    sections = [
        "Median seconds. A ratio is the peer's time over Sparket's: below 1, Sparket is slower."
    ]
    if whole := [row for row in rows if row["kind"] == "workload"]:
        sections.append(_times(whole, _WORKLOAD_RATIOS) + _means(whole, _WORKLOAD_RATIOS))
    if split := [row for row in rows if row["kind"] != "workload"]:
        sections.append(_times(split, _ENERGY_RATIOS))
    sections += [_notes(results), _settings(rows)]
    return "\n\n".join(sections) + "\n"


def format_seconds(seconds: float) -> str:
    return f"{seconds:.0f}" if seconds >= 99.95 else f"{seconds:#.3g}"


def machine_notes(hardware: Hardware, versions: dict[str, str]) -> list[str]:
    return [
        f"{hardware['cpu']}, {hardware['threads']} threads, {hardware['memoryGiB']} GiB, "
        f"{hardware['system']}, transparent huge pages: {hardware['hugePages'] or 'none'}.",
        ", ".join(f"{name} {version}" for name, version in versions.items()) + ".",
    ]


def _times(rows: list[Row], ratios: tuple[_Ratio, ...]) -> str:
    headings = [*(s.label for s in SIMULATORS.values()), *(ratio.heading for ratio in ratios)]
    lines = [table_line("Workload", *headings), table_line("---", *["---:"] * len(headings))]
    for row in rows:
        times = [median_seconds(row, name) for name in SIMULATORS]
        cells = [format_seconds(time) if time else "-" for time in times]
        lines.append(
            table_line(row["name"], *cells, *(format_ratio(ratio.of(row)) for ratio in ratios))
        )
    return "\n".join(lines)


def _means(rows: list[Row], ratios: tuple[_Ratio, ...]) -> str:
    cells = []
    for ratio in ratios:
        known = [value for row in rows if (value := ratio.of(row))]
        share = f" ({len(known)} of {len(rows)})" if len(known) < len(rows) else ""
        cells.append(f"**{format_ratio(geometric_mean(known))}**{share}" if known else "-")
    return "\n" + table_line("**Geometric mean**", *[""] * len(SIMULATORS), *cells)


def _notes(results: Results) -> str:
    notes = machine_notes(results["hardware"], results["versions"])
    if limits := results["limits"]:
        notes.append(
            f"Limits: {limits['sweepGBps']} GB/s read plus written in an in-place sweep; FMA peak "
            f"{limits['singleGflops']} GFLOP/s single and {limits['doubleGflops']} double, "
            f"on {limits['vectorBits']}-bit vectors."
        )
    for precision in ("single", "double"):
        found = [
            deviation
            for row in results["rows"]
            for name, deviation in deviations(row).items()
            if SIMULATORS[name].precision == precision
        ]
        if found:
            notes.append(f"Largest relative disagreement, {precision} precision: {max(found):.0e}.")
    for row in results["rows"]:
        notes += _row_notes(row)
    return "\n".join(f"- {note}" for note in notes)


def _row_notes(row: Row) -> list[str]:
    notes = []
    for name, measurement in row["measurements"].items():
        if "skipped" in measurement:
            notes.append(f"{name} skipped, {measurement['skipped']}")
        elif "seconds" in measurement and not median_seconds(row, name):
            notes.append(f"{name} too quick to tell from the noise")
    if len({measurement["run"] for measurement in row["measurements"].values()}) > 1:
        notes.append("times from different runs")
    if not deviations(row):
        notes.append("answers not compared, for want of two simulators")
    plain = [f"{row['name']}: {'; '.join(notes)}."] if notes else []
    return plain + [f"**FAILED** {fault}" for fault in faults(row)]


def _settings(rows: list[Row]) -> str:
    peers = [simulator for simulator in SIMULATORS.values() if simulator.package]
    lines = [
        table_line("Best settings", *(p.label for p in peers)),
        table_line(*["---"] * (1 + len(peers))),
    ]
    for row in rows:
        chosen = [row["measurements"].get(peer.name, {}).get("settings", {}) for peer in peers]
        cells = [", ".join(f"{key} {value}" for key, value in s.items()) or "-" for s in chosen]
        lines.append(table_line(row["name"], *cells))
    return "\n".join(lines)


def format_ratio(ratio: float | None) -> str:
    if ratio is None:
        return "-"
    return f"{ratio:.2f}x" if ratio >= 0.1 else f"{ratio:.2g}x"


def table_line(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |"
