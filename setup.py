"""Compiles the C# library into the wheel. All else is in pyproject.toml."""

import platform
import shutil
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).parent


class BuildWithLibrary(build_py):
    def run(self) -> None:
        if (platform.system(), platform.machine()) != ("Linux", "x86_64") or shutil.which("dotnet") is None:
            raise SystemExit("Building HotNu's Python package needs x86-64 Linux, the .NET 10 SDK and gcc. Its wheel needs no .NET.")
        super().run()
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(
                ["dotnet", "publish", ROOT / "src/HotNu.Native", "-c", "Release", "-o", folder, "--disable-build-servers"], check=True)
            for library in Path(folder).glob("libhotnu*.so"):
                shutil.copy(library, Path(self.build_lib, "hotnu"))


setup(
    version=ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version"),
    cmdclass={"build_py": BuildWithLibrary},
    options={"bdist_wheel": {"plat_name": "linux_x86_64"}},
)
