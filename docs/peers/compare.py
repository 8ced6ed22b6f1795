"""Compare Plimsoll's speed with VTK's and trimesh's on this machine.

    pip install numpy vtk trimesh shapely rtree mapbox_earcut scipy networkx
    go build -o plimsoll ./cmd/plimsoll
    python docs/peers/compare.py ./plimsoll
    python docs/peers/compare.py ./plimsoll --real
    python docs/peers/compare.py ./plimsoll --real "boat.obj --units mm --up +y --bow +z --mass 900"

Without --real, all three cut the same closed Wigley hull with the same heeled
plane, and the run stops unless their volumes agree.

With --real, a whole rating of each hull is set beside the quicker peer's reading
it and taking one volume. The hulls are those named, each with the flags that
rate needs, or else Plimsoll's samples. Each is subdivided to about a million
triangles. The peers' volumes of such hulls mean little, and are not compared.

Plimsoll is timed as a whole process, printing included. The peers are timed
inside Python, once they are imported.
"""

import argparse
import json
import math
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy
import trimesh
import vtk

LENGTH, BEAM, DRAFT, DEPTH = 6.0, 2.4, 0.4, 1.0
HEEL_DEG, WATERLINE = 17, 0.35
POINT = (LENGTH / 2, 0, WATERLINE)
DOWN = (0, -math.sin(math.radians(HEEL_DEG)), -math.cos(math.radians(HEEL_DEG)))

TABLE_WATERLINES, TABLE_ROWS = "0.2:0.6:0.00002", 20001
AGREEMENT = 1e-5  # VTK keeps the points of its cut in float32


def wigley_triangles(about):
    """Return the corners of about that many triangles, wound outward."""
    rows = round(math.sqrt(about / 16))
    x, z = numpy.meshgrid(
        numpy.linspace(0, LENGTH, 4 * rows + 1), numpy.linspace(0, DEPTH, rows + 1), indexing="ij"
    )
    fullness = 1 - numpy.clip(1 - z / DRAFT, 0, None) ** 2
    side = numpy.dstack([x, 2 * BEAM * x * (LENGTH - x) / LENGTH**2 * fullness, z])
    deck_centre = side[:, -1:].copy()
    deck_centre[..., 1] = 0
    points = numpy.hstack([side, deck_centre])

    index = numpy.arange(points.shape[0] * points.shape[1]).reshape(points.shape[:2])
    quads = numpy.dstack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]])
    port = points.reshape(-1, 3)[quads[..., [0, 1, 2, 0, 2, 3]].reshape(-1, 3)]
    collapsed = (port == numpy.roll(port, 1, axis=1)).all(axis=2).any(axis=1)
    on_centreplane = (port[..., 1] == 0).all(axis=1)
    port = port[~collapsed & ~on_centreplane]
    starboard = port[:, [0, 2, 1]]
    starboard[..., 1] = 0 - starboard[..., 1]
    return numpy.vstack([port, starboard])


def write_stl(path, triangles):
    records = numpy.zeros((len(triangles), 50), numpy.uint8)
    records[:, 12:48] = triangles.astype("<f4").reshape(-1, 9).view(numpy.uint8)
    with open(path, "wb") as file:
        file.write(b"hull".ljust(80) + len(triangles).to_bytes(4, "little"))
        records.tofile(file)


class Timing:
    """The median time of some work, and what it returned."""

    def __init__(self, runs, work):
        durations = []
        while len(durations) < runs:
            began = time.perf_counter()
            self.result = work()
            durations.append(time.perf_counter() - began)
        self.seconds = statistics.median(durations)


def time_vtk(path, runs):
    def load():
        source = vtk.vtkSTLReader()
        source.SetFileName(str(path))
        source.Update()
        return source.GetOutput()

    def cut():
        water = vtk.vtkPlane()
        water.SetOrigin(POINT)
        water.SetNormal(DOWN)
        cutters = vtk.vtkPlaneCollection()
        cutters.AddItem(water)
        below = vtk.vtkClipClosedSurface()
        below.SetClippingPlanes(cutters)
        below.SetInputData(loading.result)
        properties = vtk.vtkMassProperties()
        properties.SetInputConnection(below.GetOutputPort())
        properties.Update()
        return properties.GetVolume()

    loading = Timing(runs, load)
    return loading, Timing(runs, cut)


def time_trimesh(path, runs):
    solid = trimesh.load_mesh(path)
    return Timing(runs, lambda: solid.slice_plane(POINT, DOWN, cap=True).volume)


def compare(program, path, runs):
    """Return the figures for one hull, each under its heading."""

    def plimsoll(command, flags):
        line = [program, command, str(path), *f"--units m --up +z --bow +x {flags}".split()]
        process = subprocess.run(line, capture_output=True)
        if process.returncode != 0:
            sys.exit(process.stderr.decode(errors="replace"))
        return process.stdout

    table = f"--heel {HEEL_DEG} --waterline"
    one_row = Timing(runs, lambda: plimsoll("table", f"{table} {WATERLINE} --format json"))
    all_rows = Timing(runs, lambda: plimsoll("table", f"{table} {TABLE_WATERLINES} --format csv"))
    rating = Timing(
        runs, lambda: plimsoll("rate", "--mass 600 --cg 3,0,0.35 --crew 3,0.4 --zone 3 --format json")
    )
    scattered = json.loads(plimsoll("bench", "--format json"))["plane_tree_s"]
    vtk_load, vtk_cut = time_vtk(path, runs)
    trimesh_cut = time_trimesh(path, runs)

    volume = json.loads(one_row.result)["rows"][0]["volume_m3"]
    for peer, cut in ("VTK", vtk_cut), ("trimesh", trimesh_cut):
        if not math.isclose(cut.result, volume, rel_tol=AGREEMENT):
            sys.exit(f"{path.name}: Plimsoll finds {volume} m3, but {peer} {cut.result} m3")
    if len(all_rows.result.splitlines()) != 1 + TABLE_ROWS:
        sys.exit(f"{path.name}: the table does not have {TABLE_ROWS} rows")
    row = (all_rows.seconds - one_row.seconds) / (TABLE_ROWS - 1)
    if row <= 0:
        sys.exit(f"{path.name}: the long table took no longer than one row; try a quieter machine")

    vtk_job = vtk_load.seconds + vtk_cut.seconds
    return {
        "Plimsoll, a table row": duration(row),
        "Plimsoll, a scattered plane on one core": duration(scattered),
        "VTK, a plane": duration(vtk_cut.seconds),
        "trimesh, a plane": duration(trimesh_cut.seconds),
        "VTK's plane / a table row": f"{vtk_cut.seconds / row:,.0f}",
        "VTK's plane / a scattered plane": f"{vtk_cut.seconds / scattered:,.0f}",
        "Plimsoll, from the file to a rating": duration(rating.seconds),
        "VTK, reading and one plane": duration(vtk_job),
    }


def subdivided(triangles, at_least):
    """Split each triangle in four until there are enough, and shuffle them in runs, as exporters do."""
    while len(triangles) < at_least:
        corners = numpy.concatenate([triangles, (triangles + numpy.roll(triangles, -1, axis=1)) / 2], axis=1)
        triangles = corners[:, [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5]].reshape(-1, 3, 3)
    runs = numpy.array_split(triangles, 500)
    return numpy.vstack([runs[i] for i in numpy.random.default_rng(1).permutation(len(runs))])


def sample_hulls(program, folder):
    """Write the samples that have walls, tubes or a cabin, and return each with its flags."""
    hulls = []
    for name, mass in ("skiff", 290), ("rib", 300), ("daysailer", 400), ("cruiser", 4000):
        subprocess.run([Path(program).resolve(), "init", "--sample", name], cwd=folder, check=True, capture_output=True)
        hulls.append([str(folder / f"{name}.stl"), *f"--units m --up +z --bow +x --mass {mass}".split()])
    return hulls


def rate(line):
    """Run a rating, and return its peak memory in bytes, or 0 where the system does not tell."""
    with tempfile.TemporaryFile() as messages:
        process = subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=messages)
        peak = 0
        # A child's own peak starts at its parent's, so Linux is asked for that of the program.
        while process.poll() is None and sys.platform == "linux":
            status = Path(f"/proc/{process.pid}/status").read_text()
            peak = max([peak] + [1024 * int(row.split()[1]) for row in status.splitlines() if row.startswith("VmHWM")])
            time.sleep(0.002)
        if process.wait() > 1:
            messages.seek(0)
            sys.exit(messages.read().decode(errors="replace"))
    return peak


def vtk_volume(path):
    source, properties = vtk.vtkSTLReader(), vtk.vtkMassProperties()
    source.SetFileName(str(path))
    properties.SetInputConnection(source.GetOutputPort())
    return properties.GetVolume()


def compare_real(program, hulls, folder, runs):
    vtk.vtkObject.GlobalWarningDisplayOff()
    print("| Hull | Triangles | Plimsoll | Quicker peer | Ratio | Memory a triangle |\n|---|--:|--:|--:|--:|--:|")
    ratios = []
    for source, *flags in hulls:
        triangles = subdivided(numpy.asarray(trimesh.load_mesh(source, process=False).triangles), 450_000)
        path = folder / f"{Path(source).stem}-fine.stl"
        write_stl(path, triangles)
        line = [program, "rate", str(path), *flags]
        memory = rate(line) // len(triangles)
        ours = Timing(runs, lambda: subprocess.run(line, capture_output=True)).seconds
        peer = min(Timing(runs, work).seconds for work in (lambda: vtk_volume(path), lambda: trimesh.load_mesh(path).volume))
        ratios.append(ours / peer)
        print(f"| {Path(source).name} | {len(triangles):,} | {duration(ours)} | {duration(peer)} | {ours / peer:.2f} | {memory or '-'} B |")
    print(f"\nThe geometric mean of the ratios is {statistics.geometric_mean(ratios):.2f}.")


def compare_tidy(program, sizes, folder, runs):
    columns = {}
    for size in sizes:
        print(f"timing {size:,} triangles", file=sys.stderr)
        path = folder / f"wigley-{size}.stl"
        write_stl(path, wigley_triangles(size))
        columns[f"{size:,}"] = compare(program, path, runs)
    print("| Triangles | " + " | ".join(columns) + " |")
    print("|---|" + "--:|" * len(columns))
    for heading in next(iter(columns.values())):
        print(f"| {heading} | " + " | ".join(column[heading] for column in columns.values()) + " |")


def duration(seconds):
    for unit, size in ("s", 1), ("ms", 1e-3):
        if seconds >= 0.9995 * size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("plimsoll", help="the program to time")
    parser.add_argument("--sizes", type=int, nargs="+", default=[10**4, 10**5, 10**6], help="in triangles")
    parser.add_argument("--runs", type=int, default=5, help="how many times each is timed")
    parser.add_argument("--hulls", type=Path, help="a folder in which to leave the hulls")
    parser.add_argument("--real", nargs="*", metavar="HULL", help="time whole ratings of real hulls")
    args = parser.parse_args()

    print(f"VTK {vtk.vtkVersion.GetVTKVersion()}, trimesh {trimesh.__version__}\n")
    with tempfile.TemporaryDirectory() as temporary:
        folder = args.hulls or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        if args.real is None:
            compare_tidy(args.plimsoll, args.sizes, folder, args.runs)
        else:
            hulls = [shlex.split(hull) for hull in args.real] or sample_hulls(args.plimsoll, Path(temporary))
            compare_real(args.plimsoll, hulls, folder, args.runs)


if __name__ == "__main__":
    main()
