#pragma once

// The kinds of span. Span i leaves point i, so a loop has as many spans as points, and an open curve one fewer.

#include <batten/arc.h>
#include <batten/curve.h>

#include <variant>

namespace batten {

enum class SpanKind { Free, Line, Arc };

std::size_t spanCountOf(const CurveSpec& spec);

/// The span of `spec` on which its `curve` is at `t`.
std::size_t spanAt(const CurveSpec& spec, const Curve& curve, double t);

/// The span if it is a line or an arc, as all those of a straight method are. Nothing if there is no such span.
std::optional<Arc> lineOrArcOf(const CurveSpec& spec, std::size_t span);

SpanKind kindOfSpan(const CurveSpec& spec, std::size_t span);
bool hasArcs(const CurveSpec& spec);
/// Whether any span is left for the method to shape.
bool hasFreeSpans(const CurveSpec& spec);

/// The spans that arrive at and leave a point, if they are lines or arcs.
struct SpansAround {
    std::optional<Arc> before;
    std::optional<Arc> after;

    SpansAround(const CurveSpec& spec, std::size_t point);
    /// Whether both are, and they meet at an angle.
    bool formCorner() const;
};

/// Changes the kind of `spans`. A new arc passes through the middle of the old span, or bulges outward if that was
/// straight. A span that is set free keeps its corners.
CurveSpec withSpanKind(const CurveSpec& spec, std::span<const std::size_t> spans, SpanKind kind);

/// Gives an arc another radius. One that rounds the corner of two lines stays tangent to them; any other keeps its
/// ends. Throws Error if there is no room for that.
CurveSpec withArcRadius(CurveSpec spec, std::size_t span, double radius);

/// Gives an arc another length between the same ends. Throws Error unless that is longer than their distance.
CurveSpec withArcLength(CurveSpec spec, std::size_t span, double length);

/// The same shape, to 4e-7 of each radius, with cubics for the arcs. The method becomes one that takes handles.
CurveSpec withArcsAsCubics(const CurveSpec& spec);

using Segment = std::variant<Arc, Bezier>;

/// The `cubic` that is exactly these segments, each of which starts where the one before ends. There must be one, and
/// a loop must end where it starts.
CurveSpec curveOfSegments(std::span<const Segment> segments, bool closed);

} // namespace batten
