"""Each package solves the benchmark outside the checkout."""

import os
import shutil
import sys

from conftest import BENCHMARK, DIST, ROOT, run

SOLVE = f"import hotnu; print(hotnu.solve({BENCHMARK!r}).Y_B)"
EXPECTED = "1.383"


def test_self_contained_command():
    run("tar", "-xf", *DIST.glob("*.tar.gz"))
    assert EXPECTED in run("hotnu/hotnu", "solve", BENCHMARK, "--out", "run", env={}).stdout


def test_dotnet_tool():
    run("dotnet", "tool", "install", "HotNu.Tool", "--tool-path", "tools", "--source", DIST)
    assert EXPECTED in run("tools/hotnu", "solve", BENCHMARK, "--out", "run").stdout


def test_nuget_library(tmp_path):
    # A cache of its own, or an earlier build of this version would be used.
    environment = {**os.environ, "NUGET_PACKAGES": str(tmp_path / "cache")}
    sources = f"-p:RestoreAdditionalProjectSources={DIST}"
    assert EXPECTED in run("dotnet", "run", "--project", "examples/csharp", sources, env=environment).stdout


def test_wheel_without_dotnet():
    assert EXPECTED in run(sys.executable, "-c", SOLVE, env={"PATH": "/nowhere"}).stdout


def test_install_from_a_git_url(tmp_path):
    shutil.copytree(ROOT, "source", ignore=shutil.ignore_patterns(".git", "bin", "obj", "build", "dist"))
    for command in ("init", "add .", "-c user.name=test -c user.email= commit -m Test"):
        run("git", *command.split(), cwd="source")
    run("/usr/bin/python3", "-m", "venv", "--system-site-packages", "venv")
    run("venv/bin/pip", "install", "--no-index", "--no-deps", "--no-build-isolation", f"git+{tmp_path.as_uri()}/source")
    assert EXPECTED in run("venv/bin/python", "-c", SOLVE).stdout
