"""Runs the cases that are named, or all, and prints a Markdown table. Fails on a missed target."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from . import comparisons, damage, losses, network, profiles, review, scale, scattered

CASES = {
    case.__name__: case
    for case in (
        comparisons.kriging,
        comparisons.python_kriging,
        comparisons.many_points,
        comparisons.simulation,
        comparisons.openquake,
        comparisons.default_map,
        network.network,
        network.largest_network,
        comparisons.variogram,
        comparisons.hvsr,
        review.review,
        scale.shaking,
        scale.points,
        scale.exceedance,
        losses.losses,
        losses.scenario_risk,
        damage.damage,
        damage.openquake_risk,
        scattered.covariance,
        scale.growth,
        profiles.rayleigh,
        profiles.inversion,
        profiles.mirandola,
    )
}


def main(names: list[str]) -> int:
    if unknown := set(names) - set(CASES):
        sys.exit(f"Unknown: {', '.join(unknown)}. The cases are: {', '.join(CASES)}.")
    print("| Figure | Measured | Target | Detail |\n| --- | --- | --- | --- |")
    missed = 0
    for name in names or CASES:
        with tempfile.TemporaryDirectory() as folder:
            for line in CASES[name](Path(folder)):
                print(line, flush=True)
                missed += not line.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
