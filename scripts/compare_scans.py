"""Checks that two scans of the same points agree within their error bars:  compare_scans.py A.csv B.csv"""

import csv
import sys


def read(path: str) -> list[tuple[float, float]]:
    with open(path, encoding="utf-8", newline="") as file:
        return [(float(row["Y_B"]), float(row["Y_B_error"])) for row in csv.DictReader(file)]


first, second = map(read, sys.argv[1:])
assert len(first) == len(second) > 0, f"{len(first)} and {len(second)} rows"
in_bars = [abs(a - b) / min(bar_a, bar_b) for (a, bar_a), (b, bar_b) in zip(first, second)]
relative = [abs(a / b - 1) for (a, _), (b, _) in zip(first, second)]
print(f"{len(first)} points differ by at most {max(relative):.1e}, and by {max(in_bars):.1e} of the smaller error bar")
sys.exit(0 if all(difference <= 1 for difference in in_bars) else 1)
