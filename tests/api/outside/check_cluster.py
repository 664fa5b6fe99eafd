"""Threads and a Dask cluster on this machine give the same realisations."""

import os
import signal
import time
from functools import partial

import numpy as np
import pandas
import pytest
from distributed import Client, LocalCluster
from synthetic import MODEL, cells, hills, scenario, sites

from shakefield import api
from shakefield.api.cluster import BATCHES_PER_WORKER, DaskCluster

RUNS = {"cell_size_m": 500, "realisations": 150, "seed": 11}
JOBS = {
    "simulate": lambda **more: api.simulate(sites(), "zinc", **MODEL, **RUNS, **more),
    "neighbours": lambda **more: api.simulate(
        sites(), "zinc", transform="normal-score", neighbours=12, **MODEL, **RUNS, **more
    ),
    "shaking": lambda **more: api.simulateshaking(
        **scenario(), correlation="du-wang", draw_range=True, **RUNS, **more
    ),
    "exceedance": lambda **more: api.exceedancearea(**scenario(), ims="pga", **RUNS, **more),
    "loss": lambda **more: api.portfolioloss(
        scenario()["rupture"],
        sites().assign(kind="a"),
        "zinc",
        "kind",
        pandas.DataFrame([{"class": "a", "im": "pga", "median": 0.3, "beta": 1, "loss_ratio": 1}]),
        draw_damage=True,
        realisations=150,
        **more,
    ),
    "damage": lambda **more: api.damage(
        scenario()["rupture"],
        sites().assign(taxonomy="C1L-pre"),
        stations=sites(25),
        realisations=150,
        **more,
    ),
    "landslides": lambda **more: api.landslides(
        scenario()["rupture"],
        dem=hills(),
        stations=sites(25),
        cohesion_kpa=1,
        friction_deg=25,
        realisations=150,
        **more,
    ),
}


@pytest.fixture(scope="module")
def client():
    local = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as own, Client(own) as client:
        yield client


def values(result):
    output = result.output
    return output.select_dtypes("number").to_numpy() if hasattr(output, "dtypes") else cells(output)


@pytest.mark.parametrize("job", JOBS)
def test_threads_and_workers_agree_exactly(job, client, monkeypatch):
    def tasks_done():
        return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())

    monkeypatch.setenv("SHAKEFIELD_THREADS", "1")
    expected = values(JOBS[job]())
    monkeypatch.setenv("SHAKEFIELD_THREADS", "2")
    np.testing.assert_array_equal(values(JOBS[job]()), expected)
    before = tasks_done()
    np.testing.assert_array_equal(values(JOBS[job](client=client)), expected)
    assert tasks_done() - before >= 3


def test_work_is_sent_once_and_batches_are_bounded_and_spread(client):
    sent, taken = [], []

    def work(item):
        time.sleep(0.1)
        return item, os.getpid()

    class Counted:
        def __reduce__(self):
            sent.append(self)
            return partial, (work,)

        def __call__(self, item):
            raise AssertionError("only the copy on a worker is called")

    def run(count):
        sent.clear()
        taken.clear()
        pids = set()
        items = (taken.append(k) or k for k in range(count))
        for done, (item, pid) in enumerate(DaskCluster(client).map(Counted(), items)):
            assert item == done and len(taken) <= done + 2 * BATCHES_PER_WORKER + 1
            pids.add(pid)
        return len(sent), len(pids)

    copies, _ = run(1)
    assert run(16) == (copies, 2)


def test_a_killed_worker_changes_nothing(client):
    given = {**MODEL, **RUNS, "realisations": 640}
    killed = []

    def kill_the_first_holder(fraction):
        if fraction > 0.3 and not killed:
            holders = next(on for key, on in client.who_has().items() if "held" in str(key))
            killed.append(client.run(os.getpid, workers=holders[:1])[holders[0]])
            os.kill(killed[0], signal.SIGKILL)

    found = api.simulate(sites(), "zinc", **given, client=client, progress=kill_the_first_holder)
    assert killed and killed[0] not in client.run(os.getpid).values()
    np.testing.assert_array_equal(values(found), values(api.simulate(sites(), "zinc", **given)))
