// The job in CGAL: build the exact arrangement, locate the points. Prints one measurement as JSON.
//
//   cgal_faces SEGMENTS.f64 POINTS.f64
#include <CGAL/Arr_batched_point_location.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <sys/resource.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <map>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Face = Arrangement::Face_const_handle;
using Located = CGAL::Arr_point_location_result<Arrangement>::Type;

static std::vector<double> readDoubles(const char* path) {
  std::ifstream in(path, std::ios::binary | std::ios::ate);
  std::vector<double> values(in.tellg() / sizeof(double));
  in.seekg(0).read(reinterpret_cast<char*>(values.data()), values.size() * sizeof(double));
  return values;
}

static double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

static double peakMiB() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);)
    if (line.rfind("VmHWM:", 0) == 0) return std::stod(line.substr(6)) / 1024;
  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss / 1048576.0;
}

static const Face* faceIn(const Located& where) {
#if CGAL_VERSION_MAJOR >= 6
  return std::get_if<Face>(&where);
#else
  return boost::get<Face>(&where);
#endif
}

int main(int argc, char** argv) {
  if (argc != 3) return std::fputs("usage: cgal_faces SEGMENTS.f64 POINTS.f64\n", stderr), 2;
  const std::vector<double> s = readDoubles(argv[1]), p = readDoubles(argv[2]);

  const double start = now();
  std::vector<Traits::X_monotone_curve_2> curves;
  for (size_t i = 0; i < s.size(); i += 4)
    if (s[i] != s[i + 2] || s[i + 1] != s[i + 3])
      curves.emplace_back(Kernel::Segment_2(Point(s[i], s[i + 1]), Point(s[i + 2], s[i + 3])));
  Arrangement arrangement;
  CGAL::insert(arrangement, curves.begin(), curves.end());
  const double built = now();
  std::vector<Point> points;
  for (size_t i = 0; i < p.size(); i += 2) points.emplace_back(p[i], p[i + 1]);
  std::vector<std::pair<Point, Located>> located;
  CGAL::locate(arrangement, points.begin(), points.end(), std::back_inserter(located));
  const double end = now(), peak = peakMiB();

  // Faces are numbered by their first point, and the numbers hashed as in src/jobs/answer.ts.
  const std::map<Point, Located> byPoint(located.begin(), located.end());
  std::map<const void*, uint32_t> numbers;
  uint32_t digest = 0, facesHit = 0;
  for (const Point& point : points) {
    uint32_t number = -1;
    if (const Face* face = faceIn(byPoint.at(point))) {
      const auto [entry, isNew] = numbers.emplace(&**face, numbers.size());
      if (isNew && !(*face)->is_unbounded()) ++facesHit;
      number = entry->second;
    }
    digest = 31 * digest + number;
  }
  std::printf(
      "{\"seconds\":%.6f,\"buildSeconds\":%.6f,\"peakMiB\":%.1f,\"faces\":%zu,\"facesHit\":%u,\"digest\":%u}\n",
      end - start, built - start, peak, arrangement.number_of_faces() - 1, facesHit, digest);
}
