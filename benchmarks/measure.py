"""Measures one algorithm in a fresh QGIS: `python -m shakefield.benchmarks.measure REQUEST`."""

from __future__ import annotations

import importlib
import json
import sys
import time
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
)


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


def computing(algorithm: Any, parameters: dict[str, Any]) -> float:
    """The job alone: from inputs in memory to every band of every output, unwritten."""
    from ..core.options import binding
    from ..core.options.declaring import declarations
    from ..core.progress import Progress
    from ..processing_algs.io.crs import QgisCrs
    from ..processing_algs.io.reading import Reader

    reader = Reader(algorithm, parameters, QgsProcessingContext(), Progress())
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    values = {each.name().lower(): reader.read(each) for each in inputs}
    declaration = next(each for each in declarations() if each.id() == algorithm.name())
    wgs84 = QgisCrs(QgsCoordinateReferenceSystem("EPSG:4326"), reader.context.transformContext())
    start = time.perf_counter()
    result = binding.call(declaration, values, Progress(), wgs84)
    for each in algorithm.destinationParameterDefinitions():
        if each.name() in parameters:
            for _ in getattr(binding.output(result, each.name()), "images", ()):
                pass
    return time.perf_counter() - start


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
        importlib.import_module("shakefield.core.geostats.kriging.network").GLOBAL_SITES = 10**9  # type: ignore[attr-defined]
    started_mb = memory_mb("VmRSS")
    runs = [whole(algorithm, parameters)]
    memory = {"peak_mb": memory_mb("VmHWM"), "added_mb": memory_mb("VmHWM") - started_mb}
    runs += [whole(algorithm, parameters) for _ in range(request["repeats"] - 1)]
    middle = sorted(runs, key=lambda each: each["seconds"])[len(runs) // 2]
    alone = sorted(computing(algorithm, parameters) for _ in range(request["computing"]))
    computed = alone[len(alone) // 2] if alone else None
    return {**middle, **memory, "computing": computed, "provider_seconds": provider_seconds}


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    print(json.dumps(main(json.loads(sys.argv[1]))), flush=True)
    application.exitQgis()
