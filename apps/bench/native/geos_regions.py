"""Overlay or cleaning in native GEOS, timed in memory. Prints one measurement as JSON.

    python geos_regions.py overlay A.geojson B.geojson
    python geos_regions.py clean A.geojson GAP_WIDTH    (needs Shapely 2.2 and GEOS 3.14)
"""

import json
import pathlib
import sys
import time

import numpy as np
import shapely
from geos_memory import peak_mib


def read(path):
    return shapely.get_parts(shapely.from_geojson(pathlib.Path(path).read_text()))


def remainders(cells, others):
    tree = shapely.STRtree(others)
    return [cell.difference(shapely.union_all(others[tree.query(cell)])) for cell in cells]


def overlay(a, b):
    i, j = shapely.STRtree(b).query(a, predicate="intersects")
    return np.concatenate([shapely.intersection(a[i], b[j]), remainders(a, b), remainders(b, a)])


job, first, second = sys.argv[1:]
if job == "clean" and not hasattr(shapely, "coverage_clean"):
    print(json.dumps({"failure": "needs Shapely 2.2"}))
    sys.exit()
a = read(first)
b = read(second) if job == "overlay" else None

start = time.perf_counter()
result = overlay(a, b) if job == "overlay" else shapely.coverage_clean(a, gap_width=float(second))
seconds = time.perf_counter() - start

print(json.dumps({"seconds": seconds, "peakMiB": peak_mib(), "area": float(shapely.area(result).sum())}))
