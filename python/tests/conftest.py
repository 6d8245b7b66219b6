"""These tests use the packages as a user gets them. HOTNU_DIST names the folder that scripts/package filled."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
DIST = Path(os.environ.get("HOTNU_DIST", ROOT / "dist"))
BENCHMARK = "examples/benchmark.toml"


def run(*command, code=0, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=400, **options)
    assert done.returncode == code, done.stdout[-3000:] + done.stderr[-3000:]
    return done


@pytest.fixture(autouse=True)
def outside_the_checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("bin", "obj"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{DIST / 'hotnu'}:{os.environ['PATH']}")
