#pragma once

// What the fitting operations share: cutting a curve at its corners, and putting fitted stretches together again.

#include "knot_search.h"

#include <batten/curve.h>

#include <string>

namespace batten {

/// Throws Error unless `value`, which is called `what`, is positive and finite.
void requirePositive(double value, const std::string& what);

/// Throws Error unless a fit to a curve with these bounds can come within `tolerance`.
void requireReachable(double tolerance, const Box& bounds);

/// The unit direction of travel, also where the curve stands still at the end of a span.
Vec2 directionOf(const Spline<Vec2>& spline, Place place);

/// The sites, in order, at which the curve has a corner that is meant. Of a `linear` curve, those are the turns that
/// are sharp when seen at the scale of `tolerance`. The ends of an open curve are not listed.
std::vector<std::size_t> cornersOf(const CurveSpec& spec, const Curve& curve, double tolerance);

/// `sites` and those where a line or an arc of `spec` starts or ends, in order, but not the ends of an open curve.
std::vector<std::size_t> withEndsOfLinesAndArcs(std::vector<std::size_t> sites, const CurveSpec& spec,
                                                const Curve& curve);

/// The spans from each corner or end to the next. A loop without corners is one range.
std::vector<SpanRange> rangesBetween(std::span<const std::size_t> corners, const Curve& curve);

/// One `cubic` with given parameters from the fits of stretches that follow each other. They meet at corners, unless
/// one has a direction there.
CurveSpec fitStretches(std::vector<Stretch> stretches, bool closed, double strayLimit, const Progress& progress);

} // namespace batten
