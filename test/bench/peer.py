"""scikit-learn with Pillow, as a notebook would use them. Answers one JSON request a line."""

import io
import json
import sys
import tarfile
import time

import numpy as np
import sklearn
import threadpoolctl
from PIL import Image
from sklearn.decomposition import PCA

try:
    from matplotlib.figure import Figure
except ImportError:
    Figure = None

matrix = None
fitted = None


def describe():
    blas = next(pool for pool in threadpoolctl.threadpool_info() if pool["user_api"] == "blas")
    version = tuple(int(part) for part in sklearn.__version__.split(".")[:2])
    return {
        "text": f"scikit-learn {sklearn.__version__} on {blas['internal_api']} {blas['version']}"
        f" ({blas.get('architecture')} kernels, {blas['num_threads']} threads)",
        "plots": Figure is not None,
        "exact": ["full", "arpack"] + (["covariance_eigh"] if version >= (1, 5) else []),
    }


def load(archive, side):
    """Pillow's own grey and box filter. They round differently from ours, so only the time counts."""
    with tarfile.open(archive) as members:
        files = (members.extractfile(member).read() for member in members if member.isfile())
        rows = [np.asarray(Image.open(io.BytesIO(file)).convert("L").resize((side, side), Image.BOX)) for file in files]
    return {"rows": len(np.stack(rows))}


def use(path, columns):
    global matrix
    matrix = np.fromfile(path, np.uint8).reshape(-1, columns).astype(np.float64)
    return {}


def solve(solver, count):
    global fitted
    if solver != "gram":
        model = PCA(count, svd_solver=solver, random_state=0)
        fitted = model, model.fit_transform(matrix)
        return {"values": model.singular_values_.tolist()}
    # No scikit-learn solver: our own route, by hand on LAPACK.
    centred = matrix - matrix.mean(axis=0)
    short = centred if len(centred) <= centred.shape[1] else centred.T
    values, vectors = np.linalg.eigh(short @ short.T)
    vectors[:, -count:].T @ short
    return {"values": np.sqrt(values[::-1][:count]).tolist()}


def draw():
    """Overview's four figures at the page's size, with the eigenfaces as one cheap montage."""
    model, scores = fitted
    side = round(matrix.shape[1] ** 0.5)
    figure = Figure(figsize=(13.66, 7.68), dpi=100)
    gallery, spectrum, kept, projection = figure.subplots(2, 2).flat
    gallery.imshow(np.hstack(np.hstack(model.components_[:24].reshape(4, 6, side, side))), cmap="gray")
    spectrum.plot(model.singular_values_)
    kept.plot(model.explained_variance_ratio_.cumsum())
    projection.scatter(scores[:, 0], scores[:, 1], s=9)
    figure.savefig(io.BytesIO(), format="png")
    return {}


for line in sys.stdin:
    name, *arguments = json.loads(line)
    started = time.perf_counter()
    answer = {"describe": describe, "load": load, "use": use, "solve": solve, "draw": draw}[name](*arguments)
    print(json.dumps({**answer, "ms": 1000 * (time.perf_counter() - started)}), flush=True)
