"""Builds the package from a checkout. Maven gives the version, the generated messages and the server."""

import shutil
import subprocess
import tarfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.parent
if not (CHECKOUT / "pom.xml").exists():
    raise SystemExit("maxbalance builds only inside its repository; there, run `pip wheel --no-deps ./python`")
VERSION = ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}version", "")
SERVER_PARTS = ("bin", "lib", "licenses", "LICENSE")


def run_maven() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building maxbalance needs JDK 17 or later and Maven, and mvn is not on the PATH")
    skipped = [f"-Dmaven.{part}.skip" for part in ("test", "javadoc", "source")]
    if subprocess.run([maven, "-B", "-q", *skipped, "package"], cwd=CHECKOUT).returncode:
        raise SystemExit("Maven could not build the server; its report is above")


def unpack_server(home: Path) -> None:
    """Takes the server from the release archive, which has the licences of its libraries too."""
    with tarfile.open(CHECKOUT / f"server/target/maxbalance-{VERSION}.tar.gz") as archive:
        for member in archive:
            parts = member.name.split("/")[1:]
            if member.isfile() and parts[0] in SERVER_PARTS and (content := archive.extractfile(member)):
                target = home.joinpath(*parts)
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(content.read())
                target.chmod(member.mode)


class BuildWithServer(build_py):
    def run(self) -> None:
        run_maven()
        if self.editable_mode:
            return  # The package then runs the checkout's own server.
        package = Path(self.build_lib, "maxbalance")
        # What an earlier build left there would get into the wheel.
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        unpack_server(package / "_dist")


setup(
    version=VERSION.replace("-SNAPSHOT", ".dev0"),
    cmdclass={"build_py": BuildWithServer},
    options={"build": {"build_base": "target"}},
)
