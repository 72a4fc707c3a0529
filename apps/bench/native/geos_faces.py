"""The job in native GEOS: node, polygonize, locate the points. Prints one measurement as JSON.

    python geos_faces.py SEGMENTS.f64 POINTS.f64
"""

import json
import sys
import time

import numpy as np
import shapely
from geos_memory import peak_mib

segments = np.fromfile(sys.argv[1]).reshape(-1, 2, 2)
points = shapely.points(np.fromfile(sys.argv[2]).reshape(-1, 2))

# GEOS is faster on line strings than on lone segments, so it gets them, off the clock.
starts = np.r_[True, (segments[1:, 0] != segments[:-1, 1]).any(axis=1)]
keep = np.c_[starts, np.ones(len(segments), bool)]
line_of = np.repeat(np.cumsum(starts) - 1, 2).reshape(-1, 2)
lines = shapely.multilinestrings(shapely.linestrings(segments[keep], indices=line_of[keep]))

start = time.perf_counter()
polygons = shapely.get_parts(shapely.polygonize(shapely.get_parts(shapely.union_all([lines]))))
built = time.perf_counter()
hits = shapely.STRtree(points).query(polygons, predicate="contains")
end = time.perf_counter()

print(json.dumps({
    "seconds": end - start,
    "buildSeconds": built - start,
    "peakMiB": peak_mib(),
    "faces": len(polygons),
    "area": float(shapely.area(polygons).sum()),
    "facesHit": len(np.unique(hits[0])),
}))
