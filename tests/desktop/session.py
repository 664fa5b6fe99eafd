"""Runs inside the QGIS desktop and uses the plugin as a person does. `test_desktop.py` starts it.

Each check's outcome goes into outcomes.json, and screenshots beside it.
"""

import gc
import json
import os
import re
import sys
import time
import traceback
from contextlib import contextmanager

from desktop.cases import prepare
from desktop.checks import checks
from desktop.dialogs import (
    FOLDER,
    iface,
    project,
    stray,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDockWidget,
    QMessageBox,
)

outcomes, seconds = {}, {}


@contextmanager
def check(name):
    start = time.monotonic()
    try:
        yield
        assert not stray, stray
        outcomes[name] = "passed"
    except Exception:
        outcomes[name] = traceback.format_exc()
        for window in QApplication.topLevelWidgets():
            if isinstance(window, QDialog):
                window.close()
        project.clear()
    stray.clear()
    seconds[name] = round(time.monotonic() - start, 2)
    (FOLDER / "outcomes.json").write_text(json.dumps(outcomes, indent=1))
    (FOLDER / "seconds.json").write_text(json.dumps(seconds, indent=1))


def dismiss_message_boxes():
    box = QApplication.activeModalWidget()
    if isinstance(box, QMessageBox):
        stray.append(box.text())
        box.reject()


def session():
    iface.mainWindow().resize(1366, 768)
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    with check("prepare"):
        planned = list(checks(prepare(FOLDER / "inputs")))
    gc.freeze()
    for name, perform in planned:
        if re.search(os.environ.get("SHAKEFIELD_CHECKS", ""), name):
            with check(name):
                perform()


def start():
    sys.excepthook = lambda *error: stray.append("".join(traceback.format_exception(*error)))
    watch = QTimer()
    watch.timeout.connect(dismiss_message_boxes)
    watch.start(300)
    try:
        session()
    finally:
        project.clear()
        iface.actionExit().trigger()
        QApplication.exit()
