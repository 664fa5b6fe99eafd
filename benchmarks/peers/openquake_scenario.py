"""openquake_scenario.py FOLDER RUPTURE: each realisation's loss, by the engine's scenario risk.

FOLDER holds exposure.xml, its small twin few.xml, and vulnerability.xml.
"""

import os
import sys
import time
from pathlib import Path

import numpy as np

folder = Path(sys.argv[1])
# One rupture is one task, so workers would only add their start-up.
os.environ.update(HOME=str(folder), OQ_DATADIR=str(folder), OQ_DISTRIBUTE="no")
# With this address the engine opens its own file in that folder, and starts no server.
os.environ["OQ_DATABASE"] = "127.0.0.1"
JOB = """[general]
calculation_mode = scenario_risk
exposure_file = {exposure}
structural_vulnerability_file = vulnerability.xml
rupture_model_file = {rupture}
rupture_mesh_spacing = 2
reference_vs30_type = measured
reference_vs30_value = 760
gsim = AkkarBommer2010
truncation_level = 99
maximum_distance = 500
minimum_intensity = 1e-6
ground_motion_correlation_model = JB2009
ground_motion_correlation_params = {{"vs30_clustering": True}}
max_sites_correl = 100000
number_of_ground_motion_fields = 1000
"""


def losses(exposure: str) -> np.ndarray:
    from openquake.calculators.base import run_calc
    from openquake.server import dbserver

    dbserver.ensure_on()
    (folder / "job.ini").write_text(JOB.format(exposure=exposure, rupture="rupture.xml"))
    table = run_calc(str(folder / "job.ini")).datastore.read_df("risk_by_event")
    return table["loss"].to_numpy(float)


(folder / "rupture.xml").write_bytes(Path(sys.argv[2]).read_bytes())
# The first run compiles, which is not counted.
losses("few.xml")
start = time.perf_counter()
found = losses("exposure.xml")
print(time.perf_counter() - start)
found.tofile(folder / "peer.bin")
