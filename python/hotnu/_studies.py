"""Runs a study that the library declares. Its options come among the keys, and None stands for the default."""

from __future__ import annotations

import collections
from typing import Any, Mapping

from . import _keys, _native
from ._keys import CardLike
from ._results import Table, table_of_batches


def run(name: str, card: CardLike, keys: Mapping[str, Any], *, arrays: bool = True) -> Table | dict[str, Any]:
    """The study's rows, or the object of its one answer. Without ``arrays``, a list is a range of a grid."""
    given = {key: value for key, value in keys.items() if value is not None}
    single, columns, shape = _keys.split_arrays(given) if arrays else (given, {}, ())
    value, batches = _native.study(name, arrays=columns, **_keys.model(card, single))
    if isinstance(value, dict):
        return value
    rows = table_of_batches(value, batches, shape)
    for message in _doubts(rows):
        _native.warn(message)
    return rows


def table(name: str, card: CardLike, keys: Mapping[str, Any], *, arrays: bool = True) -> Table:
    """Runs a study that always gives rows."""
    rows = run(name, card, keys, arrays=arrays)
    assert isinstance(rows, Table)
    return rows


def _doubts(rows: Table) -> list[str]:
    total = len(rows["status"])
    invalid = [status for status in rows["status"] if status.startswith("invalid")]
    doubts = [f"{len(invalid)} of {total} points have no result. The first is {invalid[0]}"] if invalid else []
    codes = collections.Counter(code for cell in rows["warnings"] for code in cell.split())
    for code, count in codes.items():
        doubts.append(f"{count} of {total} points carry the warning '{code}'; solve() on one says why.")
    return doubts
