"""Runs the `sh` and `python` blocks of each page in order, and checks that the manual names all that users can type."""

import re
import sys
from pathlib import Path

import hotnu
import pytest
from conftest import ROOT, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    return re.findall(r"^```(sh|python)\n(.*?)^```", page.read_text(), re.S | re.M)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_commands_run_as_printed(page):
    shell = "".join(code for language, code in blocks(page) if language == "sh")
    Path("page.sh").write_text(shell + ("\nscancel --me" if "--slurm" in shell else ""))
    run(*([ROOT / ".ci/with-slurm"] if "--slurm" in shell else []), "bash", "-e", "page.sh")
    run(sys.executable, "-c", "".join(code for language, code in blocks(page) if language == "python"))


def test_posterior_example():
    assert "acceptance" in run(sys.executable, "examples/posterior.py", "20").stdout
    assert Path("posterior.png").exists()


def test_every_key_result_command_and_option_is_documented():
    manual = (ROOT / "docs/reference.md").read_text()
    keys = [line.split()[0] for line in run("hotnu", "keys").stdout.splitlines() if not line.startswith("h_")]
    commands = re.findall(r"^  ([a-z]+) ", run("hotnu", "--help").stdout.split("Commands:")[1], re.M)
    options = {option for command in commands for option in re.findall(r"^  (--\w[\w-]*)", run("hotnu", command, "--help").stdout, re.M)}
    names = [*keys, *hotnu.Result.__dataclass_fields__, *commands, *options, *hotnu.__all__]
    assert [name for name in names if not re.search(rf"(?<!\w){re.escape(name)}\b", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
