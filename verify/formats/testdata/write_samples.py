"""Writes, into the current folder, files whose contents written_by_others_test.ts knows."""

import h5py
import meshio
import numpy as np

counting = np.arange(24).reshape(2, 3, 4)
records = np.array([(0.5, 4), (0.25, 16)], dtype=[("h", "<f8"), ("n", ">i4")])
kinds = {kind: counting.astype(kind) for kind in "<f8 >f8 <f4 <f2 i1 >i2 <u4 >i8 <u8".split()}
kinds["fortran"] = np.asfortranarray(counting)
others = dict(wave=np.array([1 + 2j, 3 - 4j]), flags=np.array([True, False]), time=np.float64(2.5))

np.save("counting.npy", kinds["fortran"])
np.savez("stored.npz", **kinds, **others, study=records)
np.savez_compressed("deflated.npz", **kinds, **others, study=records)
np.save("pickled.npy", np.array([{}]))
with h5py.File("plain.h5", "w") as file:
    for name, array in {**kinds, **others, "study": records.astype([("h", "<f8"), ("n", "<i4")])}.items():
        if name != "<f2":
            file.create_dataset(name, data=array, compression="gzip" if array.shape else None)
with h5py.File("nested.h5", "w") as file:
    file["flow/u"] = [1.5, 2.5]
    file["flow"].attrs.update(Re=np.array(100, dtype=">i4"), scheme="upwind")
    file["swapped"] = records
    file["elsewhere"] = h5py.ExternalLink("plain.h5", "time")
with h5py.File("cycle.h5", "w") as file:
    file["self"] = file["/"]
with h5py.File("huge.h5", "w") as file:
    file.create_dataset("u", shape=(10**12,), dtype="f8", chunks=(1000,))

points = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [2, 0.5, 0]], dtype=float)
mesh = meshio.Mesh(
    points,
    [("quad", np.array([[0, 1, 2, 3]])), ("triangle", np.array([[1, 4, 2]]))],
    point_data={"u": points / 4, "id": np.arange(5.0)},
    cell_data={"p": [np.array([1.5]), np.array([-2.5])]},
)
meshio.vtu.write("mesh-ascii.vtu", mesh, binary=False)
for compression in (None, "zlib", "lzma"):
    for header in ("UInt32", "UInt64"):
        name = f"mesh-{compression}-{header}.vtu"
        meshio.vtu.write(name, mesh, compression=compression, header_type=header)
for binary in (False, True):
    meshio.write(f"mesh-51-{binary}.vtk", mesh, file_format="vtk", binary=binary)
    meshio.write(f"mesh-42-{binary}.vtk", mesh, file_format="vtk42", binary=binary)
meshio.write("mesh-22.msh", mesh, file_format="gmsh22", binary=True)
