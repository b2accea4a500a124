"""Reads the files ours* in the current folder and saves what it saw; then writes one matrix in every way it can."""

from pathlib import Path

import numpy as np
import scipy.io
import scipy.sparse as sparse


def load(name):
    if ".mtx" in name:
        return scipy.io.mmread(name)
    if name.endswith(".mat"):
        return scipy.io.loadmat(name)["A"]
    if name.endswith(".npy"):
        return np.load(name)
    if name.endswith(".npz"):
        return np.load(name)["A"] if "A" in np.load(name) else sparse.load_npz(name)
    return np.loadtxt(name, dtype=complex, delimiter="," if name.endswith(".csv") else None)


for path in list(Path().glob("ours*")):
    seen = load(path.name)
    np.save(path.name + ".seen.npy", seen.toarray() if sparse.issparse(seen) else seen)
names = [cell[0][0] for cell in scipy.io.loadmat("named.mat")["names"]] + list(np.load("named.npz")["names"])
Path("names.txt").write_text(" ".join(names), encoding="utf-8")

real = np.array([[1, 2, 0, 0], [0, 3, 4, 0], [0, 0, 0, 5], [6, 0, 0, 7]], float)
for dtype in ["<f2", ">f4", ">f8", "i1", "<u2", ">i4", "<u8"]:
    np.save(f"real-{np.dtype(dtype).name}.npy", real.astype(dtype))
scipy.io.hb_write("real.hb", sparse.csc_matrix(real))
scipy.io.savemat("real-small.mat", {"A": real.astype("int16"), "title": "text", "n": 4})
rows = sparse.csr_matrix(real)
np.savez("real-parts.npz", data=rows.data, indices=rows.indices, indptr=rows.indptr, shape=rows.shape)
np.save("real-stacked.npy", real[None])
for kind, matrix in [("real", real), ("complex", real * (1 - 1j))]:
    np.save(f"{kind}-fortran.npy", np.asfortranarray(matrix))
    np.savetxt(f"{kind}.txt", matrix, header="made by savetxt")
    np.savez_compressed(f"{kind}-dense.npz", matrix, vector=np.ones(4))
    for layout in ["csr", "csc", "coo", "dia"]:
        sparse.save_npz(f"{kind}-{layout}.npz", sparse.coo_matrix(matrix).asformat(layout))
    sparse.save_npz(f"{kind}-bsr.npz", sparse.bsr_matrix(matrix, blocksize=(2, 2)), compressed=False)
    scipy.io.mmwrite(f"{kind}.mtx", sparse.coo_matrix(matrix))
    scipy.io.savemat(f"{kind}-dense.mat", {"M": matrix}, do_compression=True)
    scipy.io.savemat(f"{kind}-sparse.mat", {"S": sparse.csc_matrix(matrix)})
    scipy.io.savemat(f"{kind}-problem.mat", {"Problem": {"A": sparse.csc_matrix(matrix), "Zeros": np.eye(4)}})

several = {"A": np.eye(2), "B": real, "tall": np.ones((3, 2))}
np.savez("several.npz", **several)
scipy.io.savemat("several.mat", several, do_compression=True)
np.save("pickled.npy", np.array([[1, None], [2, 3]]), allow_pickle=True)
np.savez("pickled.npz", sparse.csr_matrix(real))
np.save("vector.npy", np.ones(4))
np.save("nan.npy", np.array([[1, np.nan], [2, 3]]))
scipy.io.savemat("old.mat", {"A": real}, format="4")
