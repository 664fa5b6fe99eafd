"""One session of the real QGIS desktop under Xvfb: see session.py.

Set SHAKEFIELD_SCREENSHOTS to a folder to keep pictures of the dialogs and of the canvas. While
mending one check, name it in SHAKEFIELD_CHECKS; the test then fails for those that it left out.
"""

import json
import os
import shutil
import signal
import subprocess
import sysconfig
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parents[1]
START = """
from qgis.PyQt.QtCore import QTimer
QTimer.singleShot(0, lambda: __import__("desktop.session").session.start())
"""


def run_desktop(folder):
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    shutil.copy(Path(__file__).with_name("QGIS3.ini"), settings)
    (folder / "plugins").mkdir()
    (folder / "plugins" / "shakefield").symlink_to(TESTS.parent)
    (folder / "start.py").write_text(START)
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "xcb",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "QGIS_PLUGINPATH": str(folder / "plugins"),
        "PYTHONPATH": os.pathsep.join([str(TESTS), sysconfig.get_path("purelib")]),
        "SHAKEFIELD_THREADS": "2",
        "SHAKEFIELD_SESSION": str(folder),
    }
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--code", str(folder / "start.py")]
    with (folder / "output.txt").open("w") as output:
        desktop = subprocess.Popen(
            command, env=environment, stdout=output, stderr=output, start_new_session=True
        )
        try:
            return desktop.wait(900)
        finally:
            if desktop.poll() is None:
                os.killpg(desktop.pid, signal.SIGKILL)


def test_a_session_in_the_desktop(tmp_path, plugin):
    if not (shutil.which("xvfb-run") and shutil.which("qgis")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs xvfb-run and the desktop")
    status = run_desktop(tmp_path)
    output = (tmp_path / "output.txt").read_text(errors="replace")[-3000:]
    assert (tmp_path / "outcomes.json").exists(), output
    outcomes = json.loads((tmp_path / "outcomes.json").read_text())
    failures = [f"{name}: {text}" for name, text in outcomes.items() if text != "passed"]
    assert not failures, "\n".join(failures)
    names = [each.name() for each in plugin.provider.algorithms()]
    expected = {f"{kind} {name}" for kind in ("dialog", "batch") for name in names}
    expected |= {"tutorial shaking", "tutorial microzonation"}
    assert expected | {"main job", "batch of three", "menu", "reload"} <= outcomes.keys(), output
    assert status == 0, output
