"""``python -m hotnu`` is the command ``hotnu``."""

from _hotnu_command import main

if __name__ == "__main__":
    raise SystemExit(main())
