"""Has igraph, Graphviz, Octave and h5py write the files of this folder. The tests need the files, and not the tools.

The MAT 7.3 files follow the layout that MATLAB gives them, but MATLAB did not write them.
"""

import subprocess
import zlib
from contextlib import contextmanager

import h5py
import igraph
import numpy as np
from scipy import sparse

MATRIX = np.array([[1, 2, 0], [0, 3, 4], [5, 0, 6]], float)

graph = igraph.Graph([(0, 1), (1, 2), (2, 0)], directed=True)
graph.vs["name"] = ["ash", "elm tree", "R&D"]
graph.es["weight"] = [1.5e-7, -2, 3e20]
graph.write_graphml("igraph.graphml")
graph.write_gml("igraph.gml", creator="make.py")
graph.write_dot("igraph.dot")
graph.vs["id"] = graph.vs["name"]
graph.write_pajek("igraph.net")

drawing = (
    'digraph { ash -> "elm tree" [weight=2]; edge [weight=5]; subgraph cluster_0 { "elm tree" -> oak } oak -> ash }'
)
subprocess.run(["dot", "-Tdot", "-o", "graphviz.dot"], input=drawing.encode(), check=True)

OCTAVE = """
A = [1 2 0; 0 3 4; 5 0 6];
whole = int16(-A); unsigned = uint64(A); unsigned(1, 1) = intmax('uint64'); truth = A > 2; thin = sparse(A > 2);
short = single(A / 2); turned = sparse(A * 1i); spare = spalloc(3, 3, 8); spare(1, 2) = 7; cube = ones(3, 3, 2);
by_rows = eye(3)([2 3 1], :); by_columns = eye(3)(:, [2 3 1]); note = 'text'; nested.inner.B = A';
names = {'ash', 'elm', 'oak'};
save_header_format_string('# Created by Octave');
save -text octave.txt
save -v7 octave.mat
"""
subprocess.run(["octave", "--no-gui", "--quiet", "--no-history", "--eval", OCTAVE], check=True)


@contextmanager
def mat73(name):
    with h5py.File(name, "w", userblock_size=512) as file:
        yield file
    with open(name, "r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file, written by h5py".ljust(116) + bytes(8) + b"\0\2IM")


def classed(node, name):
    node.attrs["MATLAB_class"] = np.bytes_(name)
    return node


def stored(values):
    return np.rec.fromarrays([values.real, values.imag], names="real,imag") if np.iscomplexobj(values) else values


def dense(group, name, values, array_class="double", **layout):
    return classed(group.create_dataset(name, data=stored(values.T), **layout), array_class)


def thin(group, name, values, **layout):
    columns = sparse.csc_matrix(values)
    parts = classed(group.create_group(name), "double")
    parts.attrs["MATLAB_sparse"] = np.uint64(len(values))
    parts["jc"] = columns.indptr.astype("u8")
    if columns.nnz:
        parts.create_dataset("ir", data=columns.indices.astype("u8"), **layout)
        parts.create_dataset("data", data=stored(columns.data), **layout)


with mat73("v73.mat") as file:
    dense(file, "plain", MATRIX)
    dense(file, "packed", MATRIX * (1 - 1j), chunks=(2, 2), compression="gzip", shuffle=True, fletcher32=True)
    dense(file, "unsigned", (MATRIX * 40).astype(">u1"), "uint8")
    classed(file.create_dataset("partial", (3, 3), ">f4", chunks=(1, 3)), "single")[1] = [7, 8, 9]
    thin(file, "zero", 0 * MATRIX)
    thin(classed(file.create_group("model"), "struct"), "S", MATRIX * 1j, chunks=(4,), compression="gzip")
    texts = [np.frombuffer(name.encode("utf-16-le"), "<u2")[None] for name in ["ash", "café", "oak"]]
    cells = [dense(file.require_group("#refs#"), str(k), text, "char").ref for k, text in enumerate(texts)]
    classed(file.create_dataset("names", data=[cells], dtype=h5py.ref_dtype), "cell")
    file["outside"] = h5py.ExternalLink("v73-limits.mat", "/huge")

with mat73("v73-limits.mat") as file:
    classed(file.create_dataset("huge", (30000, 30000), "f8", chunks=(1, 30000)), "double")
    bomb = classed(file.create_dataset("bomb", (2, 2), "f8", chunks=(2, 2), compression="gzip"), "double")
    bomb.id.write_direct_chunk((0, 0), zlib.compress(bytes(1 << 22), 9))

with mat73("v73-external.mat") as file:
    classed(file.create_dataset("elsewhere", (2, 2), "f8", external=[("octave.txt", 0, 32)]), "double")

with mat73("v73-circle.mat") as file:
    circle = classed(file.create_group("circle"), "struct")
    circle["again"] = circle
