"""The baryon asymmetry from oscillating GeV-scale sterile neutrinos, with full momentum and helicity dependence.

Each function takes an optional card, which is a path or a dict, and keywords that override it.
The keys are those of the command line. Bad input raises ValueError.
"""

from __future__ import annotations

import collections
import os
from pathlib import Path
from typing import Any

from . import _keys, _native
from ._keys import CardLike
from ._native import HotNuWarning
from ._results import Fit, Result, Table, table_of_batches

__all__ = [
    "Fit", "HotNuWarning", "Result", "Table", "fit", "history", "load_card", "rates", "region", "save_card", "scan", "solve",
    "spectra",
]
__version__: str = _native.call("version")["version"]


def solve(card: CardLike = None, /, **keys: Any) -> Result:
    """Solves one model."""
    result = Result(**_native.call("solve", **_keys.model(card, keys)))
    for message in result.warnings:
        _native.warn(message)
    return result


def scan(
    card: CardLike = None, /, *, threads: int | None = None, samples: int | None = None, seed: int = 0, **keys: Any
) -> Table:
    """Solves many models on all cores. A bad point gets NaN and a ``status`` that says why.

    Arrays broadcast as in NumPy. Ranges such as ``dM="1e-12:1e-3:50:log"`` form a grid, or are sampled if
    ``samples`` is given. ``card`` may also be the path of a table.
    """
    single, arrays, shape = _keys.split_arrays(keys)
    options = {name: _keys.text(value) for name, value in dict(threads=threads, samples=samples, seed=seed).items()
               if value is not None}
    table = table_of_batches(*_native.study("scan", arrays=arrays, **options, **_keys.model(card, single)), shape)
    for message in _doubts(table):
        _native.warn(message)
    return table


def fit(card: CardLike = None, /, *, vary: str | tuple[str, float, float], target: float | None = None, **keys: Any) -> Fit:
    """Finds every value of one key at which Y_B equals ``target``, by default the observed value.

    ``vary`` is ``("dM", 1e-10, 1e-3)`` or ``"dM=1e-10:1e-3"``.
    """
    interval = vary if isinstance(vary, str) else f"{vary[0]}={':'.join(map(_keys.text, vary[1:]))}"
    wanted = None if target is None else _keys.text(target)
    answer = _native.call("fit", long=True, vary=interval, target=wanted, **_keys.model(card, keys))
    found = Fit(
        answer["key"], answer["target"], answer["values"], [Result(**one) for one in answer["solutions"]], Result(**answer["closest"]))
    for message in dict.fromkeys(message for result in found.solutions for message in result.warnings):
        _native.warn(message)
    return found


def region(card: CardLike = None, /, *, mixing: str = "U2", seed: int = 0, **keys: Any) -> Table:
    """For each mass ``M``, the models of smallest and largest mixing that reach the observed Y_B."""
    table = table_of_batches(*_native.study("region", mixing=str(mixing), seed=_keys.text(seed), **_keys.model(card, keys)))
    for message in _doubts(table):
        _native.warn(message)
    return table


def rates(T: float, k: float, mass: float = 0) -> dict[str, Any]:
    """The six rate coefficients at ``T`` in GeV and ``k`` in units of T, as ``hotnu rates --json`` gives them."""
    return dict(_native.call("rates", T=_keys.text(T), k=_keys.text(k), mass=_keys.text(mass)))


def history(card: CardLike = None, /, **keys: Any) -> Table:
    """Short for ``solve(...).history()``."""
    return solve(card, **keys).history()


def spectra(card: CardLike = None, /, *, at: Any, **keys: Any) -> Table:
    """Short for ``solve(...).spectra(at)``."""
    return solve(card, **keys).spectra(at)


def load_card(card: CardLike, /, **keys: Any) -> dict[str, Any]:
    """The keys of a TOML card, an amiqs file or a ULYSSES card."""
    return dict(_native.call("card", **_keys.model(card, keys))["keys"])


def save_card(path: str | os.PathLike[str], card: CardLike = None, /, **keys: Any) -> None:
    """Writes a TOML card."""
    Path(path).write_text(_native.call("card", **_keys.model(card, keys))["toml"], encoding="utf-8")


def _doubts(table: Table) -> list[str]:
    total = len(table["status"])
    invalid = [status for status in table["status"] if status.startswith("invalid")]
    codes = collections.Counter(code for cell in table["warnings"] for code in cell.split())
    doubts = [f"{len(invalid)} of {total} points have no result. The first is {invalid[0]}"] if invalid else []
    return doubts + [f"{count} of {total} points carry the warning '{code}'; solve() on one says why." for code, count in codes.items()]
