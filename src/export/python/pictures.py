import io, pathlib, sys, tarfile, zipfile

import numpy as np
from PIL import Image, ImageOps

# CONSTANTS


def pictures(name, data):
    """Every picture in a file or an archive, whatever its name."""
    if "/._" in name or name.endswith(LEFT_OUT):
        return
    try:
        yield ImageOps.exif_transpose(Image.open(io.BytesIO(data)))
    except (OSError, ValueError):
        if data[:2] == b"PK":
            archive = zipfile.ZipFile(io.BytesIO(data))
            for member in archive.namelist():
                yield from pictures(f"{name}/{member}", archive.read(member))
        elif tarfile.is_tarfile(io.BytesIO(data)):
            archive = tarfile.open(fileobj=io.BytesIO(data))
            for member in filter(tarfile.TarInfo.isfile, archive):
                yield from pictures(f"{name}/{member.name}", archive.extractfile(member).read())


def grey(picture):
    if picture.mode.startswith("I"):
        return np.asarray(picture).astype(np.int64) >> 8
    on_white = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    return (np.asarray(on_white)[..., :3] @ [77, 150, 29] + 128) >> 8


def weights(full, matching, size):
    """What each of `size` pixels takes from each of `full` ones, in whole numbers."""
    window = max(1, int(min(full, matching) * CROP / 100 + 0.5))
    target, source = np.arange(size)[:, None], np.arange(full) - (full - window) // 2
    if SAMPLING == "nearest":
        return 1.0 * (source == (2 * target + 1) * window // (2 * size))
    shared = np.minimum((source + 1) * size, (target + 1) * window) - np.maximum(source * size, target * window)
    return np.maximum(0.0, shared)


def row(picture):
    w, h = picture.size
    down, across = weights(h, w * HEIGHT / WIDTH, HEIGHT), weights(w, h * WIDTH / HEIGHT, WIDTH)
    area = down[0].sum() * across[0].sum()
    return ((2 * down @ grey(picture) @ across.T + area) // (2 * area)).ravel()


def load():
    given = [pathlib.Path(path) for path in sys.argv[1:] or [DEFAULT_PATH]]
    files = [file for path in given for file in [path, *path.rglob("*")] if file.is_file()]
    if not files:
        sys.exit(f"There is no file at {given[0]}. Give the archive or the folder as an argument.")
    return np.array([row(one) for file in files for one in pictures(file.resolve().as_posix(), file.read_bytes())])
