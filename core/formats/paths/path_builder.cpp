#include "formats/paths/path_builder.h"

#include <batten/bezier.h>
#include <batten/editing.h>

#include <numbers>

namespace batten {
namespace {

struct Piece {
    Bezier bezier;
    bool isLine = false;

    std::optional<Vec2> leaving() const { return isLine ? std::nullopt : std::optional(bezier.p1 - bezier.p0); }
    std::optional<Vec2> arriving() const { return isLine ? std::nullopt : std::optional(bezier.p2 - bezier.p3); }
};

/// Without pieces of no length, and with none whose ends coincide.
std::vector<Piece> piecesOf(const Subpath& subpath, const Affine& map)
{
    Box bounds = Box::around(std::array{map(subpath.start)});
    for (const Subpath::Segment& segment : subpath.segments)
        bounds.add(segment.isLine ? Box::around(std::array{map(segment.to)})
                                  : Box::around(std::array{map(segment.first), map(segment.second), map(segment.to)}));
    if (!(norm(bounds.min) + norm(bounds.max) <= largestCoordinate))
        throw Error("A coordinate is past the limit of 1e100.");
    const double least = 1e-9 * bounds.size();

    std::vector<Piece> pieces;
    Vec2 at = map(subpath.start);
    const auto add = [&](const Piece& piece) {
        if (distance(at, piece.bezier.p3) > least) {
            pieces.push_back(piece);
            pieces.back().bezier.p0 = std::exchange(at, piece.bezier.p3);
        }
    };
    for (const Subpath::Segment& segment : subpath.segments) {
        const Bezier bezier{at, map(segment.first), map(segment.second), map(segment.to)};
        if (segment.isLine || distance(at, bezier.p3) > least) {
            add({bezier, segment.isLine});
        } else {
            const auto [first, second] = bezier.splitAt(0.4);
            add({first});
            add({second});
        }
    }
    if (subpath.closed)
        add({Bezier::line(at, map(subpath.start)), true});
    return pieces;
}

Joint jointBetween(const Piece& before, const Piece& after)
{
    const std::optional<Vec2> in = before.arriving();
    const std::optional<Vec2> out = after.leaving();
    const bool inLine = in && out && *in != Vec2{} && norm(normalized(*in) + normalized(*out)) < 1e-3;
    return {inLine ? Joint::Kind::Tangent : Joint::Kind::Corner, in, out};
}

} // namespace

std::optional<CurveSpec> curveOf(const Subpath& subpath, const Affine& map)
{
    const std::vector<Piece> pieces = piecesOf(subpath, map);
    if (pieces.empty())
        return std::nullopt;
    CurveSpec spec{.settings = {.closed = subpath.closed}};
    for (const Piece& piece : pieces)
        spec.points.push_back(piece.bezier.p0);
    if (!subpath.closed)
        spec.points.push_back(pieces.back().bezier.p3);
    if (std::ranges::all_of(pieces, &Piece::isLine)) {
        spec.settings.method = Method::Linear;
        return spec;
    }

    for (std::size_t i = subpath.closed ? 0 : 1; i < pieces.size(); ++i)
        spec.joints.emplace_hint(spec.joints.end(), i,
                                 jointBetween(pieces[(i + pieces.size() - 1) % pieces.size()], pieces[i]));
    const std::optional<Breaks> t = subpath.closed ? std::nullopt : siteParameters(spec);
    if (const std::optional<Vec2> handle = pieces.front().leaving(); t && handle)
        spec.settings.start = {EndCondition::derivative(1, 3 * *handle / t->steps().front())};
    if (const std::optional<Vec2> handle = pieces.back().arriving(); t && handle)
        spec.settings.end = {EndCondition::derivative(1, -3 * *handle / t->steps().back())};
    return spec;
}

void PathBuilder::moveTo(Vec2 to)
{
    m_current = to;
    m_drawing = false;
}

void PathBuilder::add(const Subpath::Segment& segment)
{
    requireWithinPointLimit(++m_count);
    if (!std::exchange(m_drawing, true))
        m_subpaths.push_back({m_current});
    m_subpaths.back().segments.push_back(segment);
    m_current = segment.to;
}

void PathBuilder::arc(const Affine& ellipse, double from, double sweep, std::optional<Vec2> end)
{
    const int count = static_cast<int>(std::ceil(std::fmin(std::abs(sweep), 360) / 30 - 1e-9));
    const double reach = 4.0 / 3 * std::tan(sweep / std::max(count, 1) * std::numbers::pi / 720);
    for (int i = 1; i <= count; ++i) {
        const Vec2 before = directionAt(from + sweep * (i - 1) / count);
        const Vec2 after = directionAt(from + sweep * i / count);
        const Vec2 to = i == count && end ? *end : ellipse(after);
        cubicTo(m_current + ellipse.linear(leftOf(before) * reach), to - ellipse.linear(leftOf(after) * reach), to);
    }
    if (count == 0 && end)
        lineTo(*end);
}

void PathBuilder::addArc(const Affine& ellipse, double from, double sweep)
{
    moveTo(ellipse(directionAt(from)));
    const bool whole = std::abs(sweep) > 360 - 1e-6;
    arc(ellipse, from, whole ? std::copysign(360, sweep) : sweep);
    if (whole)
        close();
}

void PathBuilder::close()
{
    if (!m_drawing)
        return;
    m_subpaths.back().closed = true;
    moveTo(m_subpaths.back().start);
}

std::vector<Subpath> PathBuilder::take()
{
    m_drawing = false;
    return std::exchange(m_subpaths, {});
}

} // namespace batten
