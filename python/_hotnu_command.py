"""Finds the program that the wheel holds, and starts it as the command ``hotnu``.

This module lies outside the package, because importing that and NumPy takes longer than a whole run of the command.
"""

import os
import sys

# What ``dotnet publish src/HotNu.Cli`` made. HOTNU_PROGRAM names another such folder, or that of a plain build.
FOLDER = os.path.abspath(
    os.environ.get("HOTNU_PROGRAM") or os.path.join(os.path.dirname(__file__), "hotnu", "_program")
)
PROGRAM = os.path.join(FOLDER, "hotnu.exe" if sys.platform == "win32" else "hotnu")
MISSING = f"{PROGRAM} is missing. Install HotNu from its wheel, or with pip where the .NET 10 SDK is present."


def main() -> int:
    if not os.path.exists(PROGRAM):
        print(f"error: {MISSING}", file=sys.stderr)
        return 1
    command = [PROGRAM, *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(PROGRAM, command)

    # Windows cannot replace a process. Ctrl-C reaches both, and it is for the program to answer it.
    import signal
    import subprocess

    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)
