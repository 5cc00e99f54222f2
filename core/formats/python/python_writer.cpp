#include "formats/python/python_writer.h"

#include "formats/figure/solving.h"
#include "formats/text/text_sink.h"

#include <batten/forms.h>

namespace batten {
namespace {

constexpr const char* opening = R"("""Curves from Batten.

curve(t) gives the (x, y) of the first curve, for t from breaks[0] to breaks[-1].

coefficients[k][i] is the (x, y) factor of (t - breaks[i]) ** (degree - k) on span i, so with SciPy a curve is
scipy.interpolate.PPoly(c["coefficients"], c["breaks"]) for c in CURVES.
"""

from bisect import bisect_right

)";

constexpr const char* closing = R"(]


def curve(t, index=0):
    """The point (x, y) at t of CURVES[index]."""
    breaks, coefficients = CURVES[index]["breaks"], CURVES[index]["coefficients"]
    span = min(max(bisect_right(breaks, t) - 1, 0), len(breaks) - 2)
    offset = t - breaks[span]
    x = y = 0.0
    for row in coefficients:
        x = x * offset + row[span][0]
        y = y * offset + row[span][1]
    return x, y
)";

void writeCurve(TextSink& out, const ExportedCurve& exported, const WriteOptions& options, const Progress& progress)
{
    const Spline<Vec2>& spline = exported.curve.spline();
    const bool keepsItsDigits = spline.degree().value_or(10) < 10;
    const PiecewisePolynomial<Vec2> pp =
        keepsItsDigits ? toPiecewisePolynomial(spline) : toPiecewisePolynomial(toCubicPath(spline, options.tolerance));
    out << "    {\n        \"name\": " << jsonString(exported.source->appearance.name) << ",\n";
    out << "        \"closed\": " << (exported.curve.isLoop() ? "True" : "False") << ",\n        \"breaks\": [\n";
    for (const double t : pp.breaks().values())
        out << "            " << t << ",\n";
    out << "        ],\n        \"coefficients\": [\n";
    const std::size_t terms = pp.coefficients(0).size();
    for (std::size_t row = 0; row < terms; ++row) {
        out << "            [\n";
        for (std::size_t span = 0; span < pp.spanCount(); ++span) {
            const Vec2 factor = pp.coefficients(span)[terms - 1 - row];
            out << "                (" << factor.x << ", " << factor.y << "),\n";
            reportWithin(progress, row, terms, span, pp.spanCount());
        }
        out << "            ],\n";
    }
    out << "        ],\n    },\n";
}

} // namespace

QStringList writePython(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const std::vector<ExportedCurve> curves = solveForExport(drawing, notes);
    TextSink out(device);
    out << opening << "UNITS = \"" << infoOf(drawing.unit).name << "\"\n\nCURVES = [\n";
    for (std::size_t i = 0; i < curves.size(); ++i)
        writeCurve(out, curves[i], options, partOf(options.progress, i, curves.size()));
    (out << closing).flush();
    return notes;
}

} // namespace batten
