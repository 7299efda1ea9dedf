"""Times a Python peer. Arguments: FOLDER REPETITIONS LEAST_SECONDS PEER_FILE."""

import ctypes
import json
import resource
import runpy
import sys
import time
from pathlib import Path

import numpy as np
import scipy


def read_inputs(folder):
    inputs = json.loads((folder / "inputs.json").read_text())
    for name, value in inputs.items():
        if isinstance(value, dict):
            kind = np.int32 if value["file"].endswith(".i32") else np.float64
            inputs[name] = np.fromfile(folder / value["file"], kind)
    return inputs


def blas_kernel():
    """Asks the loaded OpenBLAS which of its kernels it chose for this processor."""
    maps = Path("/proc/self/maps")
    lines = maps.read_text().splitlines() if maps.exists() else []
    for path in sorted({line.split()[-1] for line in lines if "openblas" in line}):
        library = ctypes.CDLL(path)
        for name in ("openblas_get_config", "scipy_openblas_get_config"):
            for suffix in ("", "64_"):
                config = getattr(library, name + suffix, None)
                if config:
                    config.restype = ctypes.c_char_p
                    return " ".join(config().decode().split())
    return "BLAS not identified"


def peak_bytes():
    # On Linux ru_maxrss starts from the size of the parent process.
    status = Path("/proc/self/status")
    if status.exists():
        return 1024 * int(status.read_text().split("VmHWM:")[1].split()[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def main(folder, repetitions, least_seconds, peer):
    sys.path.insert(0, str(Path(peer).parent))
    work = runpy.run_path(peer)["prepare"](**read_inputs(folder))
    run, answer = work if isinstance(work, tuple) else (work, lambda result: result)

    best = float("inf")
    for _ in range(repetitions):
        start, runs, elapsed = time.process_time(), 0, 0
        while runs == 0 or elapsed < least_seconds:
            result = None  # The last result must not count toward the peak memory of this run.
            result = run()
            runs += 1
            elapsed = time.process_time() - start
        best = min(best, elapsed / runs)

    note = f"NumPy {np.__version__}, SciPy {scipy.__version__}, {blas_kernel()}"
    timing = {"seconds": best, "peakBytes": peak_bytes(), "note": note}
    values = np.ravel(answer(result))
    if np.iscomplexobj(values):
        values = np.concatenate([values.real, values.imag])
    values.astype(np.float64).tofile(folder / "answer.f64")
    (folder / "timing.json").write_text(json.dumps(timing))


main(Path(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]), sys.argv[4])
