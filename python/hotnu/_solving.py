"""Solves one model, or many."""

from __future__ import annotations

from typing import Any

from . import _keys, _native, _studies
from ._keys import CardLike
from ._results import Result, Table


def solve(card: CardLike = None, /, **keys: Any) -> Result:
    """Solves one model."""
    result = Result.from_json(_native.call("solve", **_keys.model(card, keys)))
    for message in result.warnings:
        _native.warn(message)
    return result


def scan(
    card: CardLike = None,
    /,
    *,
    threads: int | None = None,
    samples: int | None = None,
    seed: int | None = None,
    **keys: Any,
) -> Table:
    """Solves many models on all cores. A bad point gets NaN and a ``status`` that says why.

    Arrays broadcast as in NumPy. Ranges such as ``dM="1e-12:1e-3:50:log"`` form a grid, or are sampled if
    ``samples`` is given. ``card`` may also be the path of a table.
    """
    return _studies.table("scan", card, dict(keys, threads=threads, samples=samples, seed=seed))


def rates(T: float, k: float, mass: float = 0) -> dict[str, Any]:
    """The six rate coefficients at ``T`` in GeV and ``k`` in units of T, as ``hotnu rates --json`` gives them."""
    return dict(_native.call("rates", T=_keys.text(T), k=_keys.text(k), mass=_keys.text(mass)))


def history(card: CardLike = None, /, **keys: Any) -> Table:
    """Short for ``solve(...).history()``."""
    return solve(card, **keys).history()


def spectra(card: CardLike = None, /, *, at: Any, **keys: Any) -> Table:
    """Short for ``solve(...).spectra(at)``."""
    return solve(card, **keys).spectra(at)
