"""Looks into a checkpoint folder, whose layout docs/states.md describes."""

from pathlib import Path


def any_measured(folder: Path) -> bool:
    """Tells whether a complete checkpoint holds outcomes, which a rerun then has to keep."""
    try:
        return any(
            _is_complete(checkpoint) and (checkpoint / "answers.bin").stat().st_size
            for checkpoint in _in_order(folder)
        )
    except FileNotFoundError:
        return False


def any_complete(folder: Path) -> bool:
    return any(_is_complete(checkpoint) for checkpoint in _in_order(folder))


def unfinished(folder: Path) -> bool:
    """Tells whether the newest checkpoint has some of its amplitudes, but no manifest yet."""
    checkpoints = _in_order(folder)
    try:
        return any(
            not _is_complete(newest) and any(part.stat().st_size for part in newest.iterdir())
            for newest in checkpoints[-1:]
        )
    except FileNotFoundError:
        return False


def _is_complete(checkpoint: Path) -> bool:
    return (checkpoint / "manifest.json").exists()


def _in_order(folder: Path) -> list[Path]:
    return sorted(folder.glob("checkpoint-*-*"), key=lambda path: int(path.name.split("-")[1]))
