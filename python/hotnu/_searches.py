"""Searches for models that give the observed asymmetry."""

from __future__ import annotations

import dataclasses
from typing import Any

from . import _keys, _studies
from ._keys import CardLike
from ._results import Result, Table

__all__ = ["Fit", "fit", "region"]


@dataclasses.dataclass(frozen=True, eq=False)
class Fit:
    """Each value of ``key`` at which Y_B equals ``target``, its result, and the result that came closest."""

    key: str
    target: float
    values: list[float]
    solutions: list[Result]
    closest: Result


def fit(
    card: CardLike = None, /, *, vary: str | tuple[str, float, float], target: float | None = None, **keys: Any
) -> Fit:
    """Finds every value of one key at which Y_B equals ``target``, by default the observed value.

    ``vary`` is ``("dM", 1e-10, 1e-3)`` or ``"dM=1e-10:1e-3"``.
    """
    interval = vary if isinstance(vary, str) else f"{vary[0]}={':'.join(map(_keys.text, vary[1:]))}"
    answer: dict[str, Any] = _studies.run("fit", card, dict(keys, vary=interval, target=target), arrays=False)
    solutions = [Result.from_json(one) for one in answer["solutions"]]
    return Fit(answer["key"], answer["target"], answer["values"], solutions, Result.from_json(answer["closest"]))


def region(card: CardLike = None, /, *, mixing: str | None = None, seed: int | None = None, **keys: Any) -> Table:
    """For each mass ``M``, the models of smallest and largest mixing that reach the observed Y_B."""
    return _studies.table("region", card, dict(keys, mixing=mixing, seed=seed), arrays=False)
