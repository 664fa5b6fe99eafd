"""Cholesky factors, in place and beside other threads.

SciPy's wrappers of LAPACK hold Python's lock, and NumPy's copy each matrix twice and know only
double precision. So the routines are called at the addresses that SciPy publishes for Cython. A
factor is the lower triangle of an array in Fortran's order, in single or double precision.
"""

from __future__ import annotations

import ctypes
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np

from .arrays import Array

_PREFIXES = {np.dtype(np.float32): "s", np.dtype(np.float64): "d"}


def factorise(matrix: Array) -> bool:
    """Replace a symmetric matrix, given by its lower triangle, by L. False if it has none."""
    size, zero = len(matrix), np.zeros(1, matrix.dtype)
    if _call("lapack.potrf", matrix, b"L", size, matrix, size, None):
        return False
    _call("lapack.laset", matrix, b"U", size - 1, size - 1, zero, zero, matrix[:, 1:], size)
    return True


def inverted(factor: Array) -> Array:
    """inv(L)."""
    inverse, size = np.array(factor, order="F"), len(factor)
    _call("lapack.trtri", inverse, b"L", b"N", size, inverse, size, None)
    return inverse


def solved(factor: Array, columns: Array, transposed: bool = False) -> Array:
    """inv(L), or inv(L'), times the columns, in the factor's precision."""
    result, one = np.array(columns, factor.dtype, order="C"), np.ones(1, factor.dtype)
    size, count = result.shape
    if size != len(factor):
        raise ValueError("the columns do not fit the factor")
    # Fortran sees the result's transpose, so the factor acts from the right.
    how = (b"R", b"L", b"N" if transposed else b"T", b"N")
    _call("blas.trsm", factor, *how, count, size, one, factor, size, result, max(count, 1))
    return result


def _call(name: str, matrix: Array, *arguments: Any) -> int:
    """`None` stands for the status, which is returned."""
    if not matrix.flags.f_contiguous or matrix.shape != (len(matrix),) * 2 or not matrix.size:
        raise ValueError("LAPACK needs a square matrix in Fortran's order")
    # On the little-endian machines that QGIS runs on, these also serve as 32-bit integers.
    status = ctypes.c_int64(0)

    def address(value: Any) -> Any:
        if isinstance(value, np.ndarray):
            # `value.ctypes` imports a module each time, which is slow under QGIS.
            return ctypes.c_void_p(value.__array_interface__["data"][0])
        if isinstance(value, bytes):
            return value
        return ctypes.byref(status if value is None else ctypes.c_int64(value))

    _routine(name, _PREFIXES[matrix.dtype])(*map(address, arguments))
    return status.value


@cache
def _routine(name: str, prefix: str) -> Any:
    library, routine = name.split(".")
    capsule = import_module(f"scipy.linalg.cython_{library}").__pyx_capi__[prefix + routine]
    named = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)
    located = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    signature = named(("PyCapsule_GetName", ctypes.pythonapi))(capsule)
    address = located(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, signature)
    return ctypes.CFUNCTYPE(None)(address)
