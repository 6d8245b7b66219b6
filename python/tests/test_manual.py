"""Runs the commands and the Python of each page in order, and checks the numbers, names and links of the manual."""

import functools
import json
import re
import sys
from pathlib import Path

import hotnu
import pytest
from conftest import BENCHMARK, ROOT, run

README, TUTORIAL = ROOT / "README.md", ROOT / "docs/tutorial.md"
PAGES = [README, *sorted(ROOT.glob("docs/*.md"))]

SMALLER = {
    "M=0.1:100:10:log ": "M=2 ",
    "M=0.1:100:7:log ": "M=2 ",
    "examples/map.toml ": "examples/map.toml dM=1e-12:1e-3:8:log U2=1e-10:1e-5:6:log ",
    "share_e=0.05+-0.005 share_mu=0.5+-0.005 physics=full theory_error=true": "physics=full Y_B=free --samples 200",
    "--samples 400 ": "--samples 50 ",
    "M=10:50:3 ": "M=10:50:2 ",
    "M=[1,10] ordering=normal physics=full --bound": "M=10 ordering=normal physics=full --bound",
    "-- speed": "-- speed quick",
    "errorbar 1000": "errorbar 15",
    "dm-errorbar 2500": "dm-errorbar 3",
    "dm-survey 10000 400": "dm-survey 20 3",
    "15:log sin2_2theta_mu=1e-15:1e-7:17": "4:log sin2_2theta_mu=1e-15:1e-7:5",
    "recovery 100 30": "recovery 3 0",
}

# These take minutes at any size, need another program, or time an idle machine.
NOT_RUN = re.compile(
    "-- (tables|amiqs|bands|peers|sterile-dm|scaling|tradeoff|baseline|options|posteriors|seeds|calibration|sampler"
    "|planes|texture)"
)

NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")


def blocks(page, language):
    code = "".join(re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M))
    for printed, small in SMALLER.items():
        code = code.replace(printed, small)
    return code


def is_printed_as(shown, value):
    """Whether a value rounds to the digits that are shown, give or take the default tolerance."""
    mantissa, _, exponent = shown.partition("e")
    last_digit = 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
    return abs(float(shown) - value) <= last_digit / 2 + 1e-3 * abs(value)


def starts_as(shown, line):
    if not NUMBER.sub("#", line).startswith(NUMBER.sub("#", shown)):
        return False
    for number, printed in zip(NUMBER.finditer(shown), map(float, NUMBER.findall(line))):
        # The estimate of the numerical error depends on the width of the CPU's vectors.
        if shown[number.end():].startswith(" (numerical)"):
            if not printed / 2 < float(number[0]) < 2 * printed:
                return False
        elif not is_printed_as(number[0], printed):
            return False
    return True


def assert_shows(page, output):
    """Each line in the page's blocks of text must start a line of the output, in the same order."""
    remaining = iter(output.splitlines())
    shown = blocks(page, "text").splitlines()
    assert shown
    for line in shown:
        assert any(starts_as(line, printed) for printed in remaining), f"{line}\nis not in\n{output}"


@functools.cache
def built(project):
    """Debug is optimised too, and has usually been built already. Release would compile everything once more."""
    run("dotnet", "build", project, "--verbosity=quiet", cwd=ROOT)
    return f"--no-build --project {project}"


def dotnet_runs():
    lines = [(page, line) for page in PAGES for line in blocks(page, "bash").splitlines()]
    runs = [(page, line) for page, line in lines if line.startswith("dotnet run") and not NOT_RUN.search(line)]
    return [pytest.param(page, line, id=line.partition(" -- ")[2]) for page, line in runs]


@pytest.mark.parametrize("page, line", dotnet_runs())
def test_commands_for_a_clone_run(page, line):
    quick = re.sub(r"(?:-c Release )?--project (\S+)", lambda match: built(match[1]), line)
    output = run("bash", "-c", quick, cwd=ROOT).stdout
    assert output
    if page == README:
        assert_shows(page, output)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "sh") or blocks(page, "python")], ids=lambda page: page.name
)
def test_commands_run_as_printed(page):
    shell = blocks(page, "sh")
    Path("page.sh").write_text(shell)
    output = run(*([ROOT / ".ci/with-slurm"] if "--slurm" in shell else []), "bash", "-e", "page.sh").stdout
    run(sys.executable, "-c", blocks(page, "python"))
    if page == TUTORIAL:
        assert_shows(page, output)


def test_no_long_command_has_escaped_its_small_size():
    manual = "".join(page.read_text() for page in PAGES)
    assert [printed for printed in SMALLER if printed not in manual] == []


def test_the_yields_in_the_readme():
    rows = re.findall(r"^\| `(\w+)=(\w+)`[^|]*\| (\S+)(?: ± (\S+))?", README.read_text(), re.M)
    assert len(rows) == 3
    for key, value, baryons, theory in rows:
        result = hotnu.solve(BENCHMARK, theory_error=True, **{key: value})
        assert is_printed_as(baryons, result.Y_B)
        assert not theory or is_printed_as(theory, result.Y_B_theory)


def test_a_wrong_digit_would_be_noticed():
    line = "Y_B = 1.3831e-10 +- 7.6e-14 (numerical) +- 1.5e-11 (theory)"
    assert starts_as("Y_B = 1.383e-10 +- 9e-14 (numerical)", line)
    for right, wrong in [("1.383", "1.386"), ("7.6e-14", "7.6e-13"), ("1.5e", "1.6e"), ("Y_B", "Y_e")]:
        assert not starts_as(line.replace(right, wrong), line)


def test_every_key_result_warning_command_and_option_is_documented():
    manual = (ROOT / "docs/reference.md").read_text()
    listed = [line.split()[0] for line in run("hotnu", "keys").stdout.splitlines() if line]
    keys = [key for key in listed if not re.match(r"(h|yukawa|majorana)_|U2_\d", key)]
    commands = re.findall(r"^  ([a-z]+) ", run("hotnu", "--help").stdout.split("Commands:")[1], re.M)
    helps = "".join(run("hotnu", command, "--help").stdout for command in commands)
    options = re.findall(r"^  (--\w[\w-]*)", helps, re.M)
    everything = "physics=full T_min=50 tolerance=0.1 theory_error=true dilution=true observables=true".split()
    results = json.loads(run("hotnu", "solve", "examples/three-states.toml", *everything, "--json").stdout)
    sources = [*ROOT.glob("src/HotNu/Results/*Guidance.cs"), *ROOT.glob("src/HotNu/Results/Modules/*.cs")]
    codes = re.findall(r'new(?: Warning)?\(\s*"([\w-]+)",', "".join(path.read_text() for path in sources))
    assert len(codes) > 10
    names = [*keys, *results, *codes, *commands, *options, *hotnu.__all__]
    assert [name for name in names if not re.search(rf"(?<!\w){re.escape(name)}\b", manual)] == []


def anchors(page):
    """The names that GitHub gives to the headings."""
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.S | re.M)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall("^#+ (.*)", prose, re.M)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    def exists(name, anchor):
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!http)([\w./-]*)#?([\w-]*)\)", page.read_text())
    assert [link for link in links if not exists(*link)] == []
