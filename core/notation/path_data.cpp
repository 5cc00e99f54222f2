#include "notation/path_data.h"

#include "notation/numbers.h"
#include "notation/spelling.h"
#include "notation/svg_scanner.h"

namespace batten {
namespace {

/// From the end points to the centre, as in appendix B of the SVG specification, worked on the unit circle.
void arcTo(PathBuilder& path, Vec2 radii, double degrees, bool large, bool anticlockwise, Vec2 to)
{
    const Vec2 from = path.current();
    const Vec2 turned = Affine::rotation(-degrees).linear((from - to) / 2);
    radii = {std::abs(radii.x), std::abs(radii.y)};
    Vec2 half{turned.x / radii.x, turned.y / radii.y};
    if (!(norm(half) > 1e-9 && norm(half) < 1e100)) {
        path.lineTo(to);
        return;
    }
    const double growth = std::max(norm(half), 1.0); // Radii that cannot reach are scaled up until they do.
    half = half / growth;
    // Next to a half turn, the root would magnify the rounding of the ends to eight digits.
    const double rounding = 1e-15 * (1 + (norm(from) + norm(to)) / distance(from, to));
    const double height = growth > 1 || 1 - dot(half, half) <= rounding ? 0 : std::sqrt(1 - dot(half, half));
    const Vec2 center = leftOf(normalized(half)) * (large == anticlockwise ? height : -height);
    Affine ellipse = Affine::rotation(degrees) * Affine::scaling(radii.x * growth, radii.y * growth);
    ellipse.offset = (from + to) / 2 + ellipse.linear(center);
    const double small = 2 * degreesOf({height, norm(half)});
    path.arc(ellipse, degreesOf(half - center), (large ? 360 - small : small) * (anticlockwise ? 1 : -1), to);
}

class PathData {
public:
    PathData(std::string_view text, PathBuilder& path) : m_in(std::string(text)), m_path(path) {}

    void read()
    {
        for (char command = 0; m_in.peek() != 0;) {
            if (command == 0)
                command = m_in.takeOneOf("Mm", "M");
            else if (!m_in.atNumber() || command == 'Z' || command == 'z')
                command = m_in.takeOneOf("MmLlHhVvCcSsQqTtAaZz", "a command");
            else if (command == 'M' || command == 'm')
                --command; // More pairs after a move are lines: L comes just before M.
            step(command);
        }
    }

private:
    void step(char command)
    {
        const Vec2 at = m_path.current();
        const Vec2 base = command >= 'a' ? at : Vec2{};
        const auto point = [&] { return base + m_in.pair(); };
        const std::optional<Vec2> cubicControl = std::exchange(m_cubicControl, std::nullopt);
        const std::optional<Vec2> quadraticControl = std::exchange(m_quadraticControl, std::nullopt);
        const char kind = command >= 'a' ? static_cast<char>(command - 'a' + 'A') : command;
        if (kind == 'M') {
            m_path.moveTo(point());
        } else if (kind == 'L' || kind == 'H' || kind == 'V') {
            m_path.lineTo({kind == 'V' ? at.x : base.x + m_in.number(), kind == 'H' ? at.y : base.y + m_in.number()});
        } else if (kind == 'C' || kind == 'S') {
            const Vec2 first = kind == 'C' ? point() : at + (at - cubicControl.value_or(at));
            const Vec2 second = m_cubicControl.emplace(point());
            m_path.cubicTo(first, second, point());
        } else if (kind == 'Q' || kind == 'T') {
            const Vec2 control =
                m_quadraticControl.emplace(kind == 'Q' ? point() : at + (at - quadraticControl.value_or(at)));
            const Vec2 to = point();
            m_path.cubicTo(at + (control - at) * 2 / 3, to + (control - to) * 2 / 3, to);
        } else if (kind == 'A') {
            const Vec2 radii = m_in.pair();
            const double degrees = m_in.number();
            const bool large = m_in.flag();
            const bool sweep = m_in.flag();
            arcTo(m_path, radii, degrees, large, sweep, point());
        } else {
            m_path.close();
        }
    }

    SvgScanner m_in;
    PathBuilder& m_path;
    std::optional<Vec2> m_cubicControl; ///< Of the last segment, to be reflected by the next.
    std::optional<Vec2> m_quadraticControl;
};

/// The span as a line or an arc, if it is one or is straight.
std::optional<Arc> lineOrArcToWrite(const Path& path, std::size_t span)
{
    const std::optional<Arc> arc = lineOrArcOf(path, span);
    const Bezier bezier = Bezier::of(PathView(path).cubics(), span);
    return !arc && bezier.sag() <= 1e-14 * distance(bezier.p0, bezier.p3) ? Arc{bezier.p0, bezier.p3} : arc;
}

class SegmentWriter {
public:
    explicit SegmentWriter(const PathDataStyle& style) : m_style(style) {}

    std::string_view moveTo(Vec2 point)
    {
        m_text = "M";
        return add({point});
    }

    std::string_view operator()(const Arc& arc)
    {
        (m_text = m_style.separator) += arc.isLine() ? 'L' : 'A';
        if (!arc.isLine()) {
            const bool turnsFromXToY = (arc.bulge > 0) != m_style.topLeft.has_value();
            for (const double number :
                 {arc.radius(), arc.radius(), 0.0, std::abs(arc.bulge) > 1 ? 1.0 : 0.0, turnsFromXToY ? 1.0 : 0.0})
                add(' ', number);
        }
        return add({arc.to});
    }

    std::string_view operator()(const Bezier& bezier)
    {
        (m_text = m_style.separator) += 'C';
        return add({bezier.p1, bezier.p2, bezier.p3});
    }

private:
    void add(char before, double number)
    {
        if (!std::isfinite(number))
            throw Error("A result is past the limit of numbers.");
        appendNumber(m_text += before, number);
    }

    std::string_view add(std::initializer_list<Vec2> points)
    {
        const Vec2 origin = m_style.topLeft.value_or(Vec2{});
        for (const Vec2 point : points) {
            add(' ', point.x - origin.x);
            add(',', m_style.topLeft ? origin.y - point.y : point.y);
        }
        return m_text;
    }

    PathDataStyle m_style;
    std::string m_text;
};

} // namespace

void readPathData(std::string_view text, PathBuilder& path)
{
    if (text.size() > 80 || asName(text) != "none")
        PathData(text, path).read();
}

void writePathData(const Path& path, bool closed, const PathDataStyle& style,
                   const std::function<void(std::string_view)>& write, const Progress& progress)
{
    const CubicPath& cubics = PathView(path).cubics();
    const std::size_t count = path.spanCount();
    SegmentWriter textOf(style);
    write(textOf.moveTo(cubics.points()[0]));
    for (std::size_t span = 0; span < count; ++span) {
        const std::optional<Arc> arc = lineOrArcToWrite(path, span);
        if (!arc)
            write(textOf(Bezier::of(cubics, span)));
        else if (!arc->isLine() || !closed || span + 1 < count) // Z draws a closing line itself.
            write(textOf(*arc));
        if (span % 4096 == 0)
            report(progress, static_cast<double>(span) / static_cast<double>(count));
    }
    if (closed)
        write(" Z");
}

} // namespace batten
