"""Reads a .npy matrix from standard input. Prints the seconds that LAPACK's approximate balancing takes."""
import io
import sys
import timeit
import warnings

import numpy
from scipy.linalg import matrix_balance

matrix = numpy.load(io.BytesIO(sys.stdin.buffer.read()))
warnings.simplefilter("ignore")  # SciPy casts large factors to integers, and says so.
print(timeit.timeit(lambda: matrix_balance(matrix, separate=True), number=1))
