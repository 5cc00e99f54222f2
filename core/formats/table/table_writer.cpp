#include "formats/table/table_writer.h"

#include "formats/text/text_sink.h"

namespace batten {

void writePoints(std::span<const Vec2> points, QIODevice& device)
{
    TextSink out(device);
    out << "x,y\n";
    for (const Vec2 point : points)
        out << point.x << ',' << point.y << '\n';
    out.flush();
}

void writeSamples(const Curve& curve, std::size_t count, int order, QIODevice& device, const Progress& progress)
{
    constexpr std::size_t batch = 4096;
    const Spline<Vec2>& spline = curve.spline();
    const double from = spline.breaks().front();
    const double to = spline.breaks().back();
    TextSink out(device);
    out << "t,x,y\n";
    std::vector<double> t;
    std::vector<Vec2> values(batch);
    for (std::size_t first = 0; first < count; first += batch) {
        reportWithin(progress, 0, 1, first, count);
        t.resize(std::min(batch, count - first));
        for (std::size_t i = 0; i < t.size(); ++i)
            t[i] = evenlySpaced(from, to, first + i, count);
        spline.evaluate(t, values, order);
        for (std::size_t i = 0; i < t.size(); ++i)
            out << t[i] << ',' << values[i].x << ',' << values[i].y << '\n';
    }
    out.flush();
}

} // namespace batten
