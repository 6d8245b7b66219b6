"""Uses an installed wheel as a user would, with nothing but NumPy:  try_wheel.py CARD TABLE

The card is the benchmark. The pictures go to the current folder.
"""

import ctypes
import faulthandler
import multiprocessing
import platform
import subprocess
import sys
import warnings
from pathlib import Path

import hotnu

BENCHMARK_YIELD = 1.383e-10
PATIENCE = 900  # seconds; then it shows where it hangs


def main(card: str, points: str) -> None:
    result = hotnu.solve(card)
    assert abs(result.Y_B / BENCHMARK_YIELD - 1) < 1e-3, result

    table = hotnu.scan(points)
    assert set(table["status"]) == {"ok"}, table["status"]

    # The benchmark's own history follows so many oscillations that an emulator takes minutes.
    for name, what in {"result.png": hotnu.solve(card, T_max=200), "table.png": table}.items():
        hotnu.plot(what, name)
        assert Path(name).stat().st_size > 10_000, f"{name} is all but empty"

    methods = [method for method in multiprocessing.get_all_start_methods() if method in ("fork", "spawn")]
    for method in methods:
        with multiprocessing.get_context(method).Pool(1) as pool:
            assert pool.apply_async(hotnu.solve, [card]).get().Y_B == result.Y_B, method

    printed = subprocess.check_output([sys.executable, "-m", "hotnu", "solve", card], text=True)
    assert f"{result.Y_B:.4e}" in printed, printed
    print(
        f"Python {platform.python_version()}, {platform.platform()}: Y_B = {result.Y_B:.4e},",
        f"{len(table['Y_B'])} rows, two plots, {' and '.join(methods)}, the command",
    )


if __name__ == "__main__":
    faulthandler.dump_traceback_later(PATIENCE, exit=True)
    if sys.platform == "win32":
        # Wine starts its desktop on first use. Started by a plot, it would hold that command's pipes open for ever.
        ctypes.windll.user32.GetDesktopWindow()
    warnings.simplefilter("ignore", hotnu.HotNuWarning)
    main(*sys.argv[1:])
