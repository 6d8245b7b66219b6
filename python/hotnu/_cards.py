"""Cards as dicts."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from . import _keys, _native
from ._keys import CardLike


def load_card(card: CardLike, /, **keys: Any) -> dict[str, Any]:
    """The keys of a TOML card, a stored result, an amiqs file or a ULYSSES card."""
    return dict(_native.call("card", **_keys.model(card, keys))["keys"])


def save_card(path: str | os.PathLike[str], card: CardLike = None, /, **keys: Any) -> None:
    """Writes a TOML card."""
    Path(path).write_text(_native.call("card", **_keys.model(card, keys))["toml"], encoding="utf-8")
