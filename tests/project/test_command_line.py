"""Through qgis_process, as scripts/process starts it."""

import os
import signal
import subprocess
import time
from pathlib import Path

from support import read_raster, run

PROCESS = Path(__file__).resolve().parents[2] / "scripts" / "process"


def test_a_killed_run_leaves_the_earlier_output_whole(tmp_path):
    rupture, output = tmp_path / "rupture.gpkg", tmp_path / "out" / "fields.tif"
    run("definerupture", MAGNITUDE=6, EPICENTRE="29,41 [EPSG:4326]", DEPTH_KM=9, OUTPUT=rupture)
    command = [PROCESS, "run", "shakefield:simulateshaking", "--", f"RUPTURE={rupture}"]
    command += ["IMS=pga,cav", "CORRELATION=wagener-2016", "CELL_SIZE_M=2000", f"OUTPUT={output}"]
    subprocess.run([*command, "REALISATIONS=1"], check=True, capture_output=True)
    assert read_raster(output).names == ["pga:1", "cav:1"]
    before = {path.name: path.read_bytes() for path in output.parent.iterdir()}

    scratch = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen(
        [*command, "REALISATIONS=20000"], start_new_session=True, env=scratch
    ) as job:
        try:
            while not any(p.stat().st_size > 10**6 for p in output.parent.glob(".*/new/*.tif")):
                assert job.poll() is None
                time.sleep(0.05)
        finally:
            os.killpg(job.pid, signal.SIGKILL)
    assert {p.name: p.read_bytes() for p in output.parent.iterdir() if p.is_file()} == before
