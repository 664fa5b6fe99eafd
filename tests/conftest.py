"""Loads the checkout as `shakefield`, whatever its folder is called, into a real QGIS."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

spec = importlib.util.spec_from_file_location(
    "shakefield", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["shakefield"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["shakefield"])


def pytest_collection_finish():
    """The libraries are loaded by now, and the collector need not search them again and again."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    plugin = sys.modules["shakefield"].classFactory(None)
    plugin.initProcessing()
    return plugin


@pytest.fixture(scope="session")
def data():
    """Other people's data, which is not part of the project: see docs/validation.md."""
    folder = Path(os.environ.get("SHAKEFIELD_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        reason = f"no reference data in {folder}; set SHAKEFIELD_DATA"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return folder
