"""Measures one algorithm in a fresh QGIS: `python -m shakefield.benchmarks.measure REQUEST`."""

from __future__ import annotations

import importlib
import json
import sys
import time
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


class Watch(QgsProcessingFeedback):
    """Notes the longest time for which a cancel would have gone unheard."""

    def __init__(self) -> None:
        super().__init__()
        self.asked, self.longest = time.perf_counter(), 0.0
        self.log: list[str] = []

    def isCanceled(self) -> bool:
        now = time.perf_counter()
        self.longest, self.asked = max(self.longest, now - self.asked), now
        return False

    def pushInfo(self, text: str) -> None:
        self.log.append(text)


def memory_mb(kind: str) -> float:
    """Linux's VmRSS is the resident memory now, and VmHWM its peak."""
    return int(Path("/proc/self/status").read_text().split(f"{kind}:")[1].split()[0]) / 1024


def whole(algorithm: Any, parameters: dict[str, Any]) -> dict[str, Any]:
    watch, start = Watch(), time.perf_counter()
    results, succeeded = algorithm.run(parameters, QgsProcessingContext(), watch, {}, False)
    assert succeeded
    watch.isCanceled()
    seconds = time.perf_counter() - start
    return {"seconds": seconds, "deaf": watch.longest, "log": watch.log, "results": results}


def main(request: dict[str, Any]) -> dict[str, Any]:
    start = time.perf_counter()
    plugin = importlib.import_module("shakefield").classFactory(None)
    plugin.initProcessing()
    provider_seconds = time.perf_counter() - start
    name, parameters = request["algorithm"], request["parameters"]
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"shakefield:{name}")
    # Imports are not timed, for the peers either.
    for module in ("processing_algs.running", f"core.jobs.{name}"):
        importlib.import_module(f"shakefield.{module}")
    if parameters.pop("one_system", False):
        network: Any = importlib.import_module("shakefield.core.geostats.kriging.network")
        network.GLOBAL_SITES = sys.maxsize
    started_mb = memory_mb("VmRSS")
    runs = [whole(algorithm, parameters)]
    memory = {"peak_mb": memory_mb("VmHWM"), "added_mb": memory_mb("VmHWM") - started_mb}
    runs += [whole(algorithm, parameters) for _ in range(request["repeats"] - 1)]
    middle = sorted(runs, key=lambda each: each["seconds"])[len(runs) // 2]
    return {**middle, **memory, "provider_seconds": provider_seconds}


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    print(json.dumps(main(json.loads(sys.argv[1]))), flush=True)
    application.exitQgis()
