"""LAPACK, called directly, against NumPy's own routines."""

import numpy as np
import pytest

from shakefield.core import triangles


@pytest.mark.parametrize("dtype, tolerance", [(np.float32, 1e-4), (np.float64, 1e-12)])
@pytest.mark.parametrize("size", [1, 2, 150])
def test_factor_inverse_and_solutions(size, dtype, tolerance):
    rng = np.random.default_rng(size)
    root = rng.normal(size=(size, 3 * size))
    matrix = root @ root.T / size
    exact = np.linalg.cholesky(matrix)
    factor = np.array(np.where(np.tri(size), matrix, np.nan), dtype, order="F")
    assert triangles.factorise(factor)
    assert factor == pytest.approx(exact, abs=tolerance)
    assert triangles.inverted(factor) == pytest.approx(np.linalg.inv(exact), abs=tolerance)
    for count in (0, 1, 7):
        columns = rng.normal(size=(count, size)).T
        for transposed, side in ((False, exact), (True, exact.T)):
            solved = triangles.solved(factor, columns, transposed)
            assert solved.dtype == dtype and side @ solved == pytest.approx(columns, abs=tolerance)


def test_what_has_no_factor_or_does_not_fit():
    assert not triangles.factorise(np.asfortranarray([[1.0, 2.0], [2.0, 1.0]]))
    with pytest.raises(ValueError, match="order"):
        triangles.factorise(np.eye(3))
    with pytest.raises(ValueError, match="fit"):
        triangles.solved(np.eye(3, order="F"), np.ones((2, 1)))
