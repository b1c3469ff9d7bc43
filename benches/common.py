"""What the benchmarks share: writing data and studies, and printing tables."""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent
BOLTZMANN = 8.617333262e-5  # eV per kelvin

Floats = NDArray[np.float64]
Json = dict[str, Any]


def parser(description: str | None, folder: str) -> argparse.ArgumentParser:
    """A parser with the options that every benchmark takes."""
    options = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("--runner", type=Path, default=ROOT / "target/release/runner", help="the binary to measure")
    options.add_argument("--folder", type=Path, default=ROOT / "target" / folder, help="where data and studies go")
    return options


def write_csv(path: Path, **columns: NDArray[Any]) -> None:
    """Writes equally long columns. Floats keep every digit, so round them first where that matters."""
    rows = zip(*(column.ravel().tolist() for column in columns.values()), strict=True)
    with path.open("w") as file:
        file.write(",".join(columns) + "\n")
        file.writelines(",".join(map(str, row)) + "\n" for row in rows)


def arrhenius(celsius: Floats, energy: float, use: float) -> Floats:
    """The logarithm of the life at `celsius` over the life at `use`."""
    return energy / BOLTZMANN * (1 / (celsius + 273.15) - 1 / (use + 273.15))


def print_header(*cells: str) -> None:
    print()
    print_row(cells)
    print("|" + "---|" * len(cells))


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def dig(results: Any, path: Sequence[str | int]) -> Any:
    """The value at `path`, or None where any part of the path is absent."""
    for key in path:
        try:
            results = results[key]
        except (KeyError, IndexError, TypeError):
            return None
    return results
