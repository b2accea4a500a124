"""A wheel, in a new environment outside the checkout."""

import os
import subprocess
import sys
import zipfile

from support import CHECKOUT, LAUNCHER

USE = """
import maxbalance, maxbalance.v1.service_pb2_grpc, sys
assert maxbalance.__file__.startswith(sys.prefix)
assert maxbalance.balance([[0, 64], [1, 0]], power_of_two=True).balanced.tolist() == [[0, 8], [8, 0]]
print("maxbalance", maxbalance.__version__)
"""


def test_a_wheel_carries_the_server_and_its_version(tmp_path):
    def run(*command):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    offline = ("--no-index", "--no-build-isolation", "--disable-pip-version-check")
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "an environment")
    python = tmp_path / "an environment/bin/python"
    run(python, "-m", "pip", "wheel", *offline, "--no-deps", CHECKOUT / "python")
    (wheel,) = tmp_path.glob("*.whl")
    run(python, "-m", "pip", "install", *offline, wheel)

    assert run(python, "-c", USE) == run(LAUNCHER, "--version").replace("-SNAPSHOT", ".dev0")
    with zipfile.ZipFile(wheel) as content:
        wanted = ("py.typed", "v1/service_pb2.pyi", "_dist/LICENSE", "_dist/licenses/THIRD-PARTY.txt")
        assert {f"maxbalance/{name}" for name in wanted} <= set(content.namelist())
