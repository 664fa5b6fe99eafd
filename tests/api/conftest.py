"""GeoPandas crashes QGIS, so the API always runs in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def python(tmp_path_factory):
    """Runs Python on the checkout, or the one in SHAKEFIELD_API_PYTHON on its own ShakeField."""
    folder = tmp_path_factory.mktemp("elsewhere")
    installed = os.environ.get("SHAKEFIELD_API_PYTHON")
    environment = {key: value for key, value in os.environ.items() if not key.startswith("PYTEST")}
    environment.update(PYTHONPATH="", SHAKEFIELD_THREADS="2", PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    if not installed:
        links = tmp_path_factory.mktemp("links")
        (links / "shakefield").symlink_to(ROOT)
        environment["PYTHONPATH"] = str(links)

    def run(*arguments):
        command = [installed or sys.executable, *map(str, arguments)]
        done = subprocess.run(
            command, cwd=folder, env=environment, capture_output=True, text=True, timeout=600
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run
