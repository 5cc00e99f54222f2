#pragma once

// A solved curve as loose links, which can be cut anywhere, put together and made a CurveSpec of the same shape again.

#include "leg.h"

#include <batten/ends.h>
#include <batten/progress.h>
#include <batten/span_tree.h>

namespace batten {

struct Link {
    Leg leg;
    double step = 1; ///< In t.
    /// It follows the link before with two continuous derivatives, so the point between them needs no handles.
    bool isSmooth = false;
};

struct Chain {
    std::vector<Link> links{};
    bool closed = false;
    double start = 0;                                               ///< The t at which it starts.
    Parametrization parametrization = Parametrization::Centripetal; ///< That of the curve it came from.

    Vec2 at(Place place) const { return links[place.span].leg.at(place.u); }
    Vec2 endAt(Side side) const { return side == Side::Start ? links.front().leg.from() : links.back().leg.to(); }
    Place lastPlace() const { return {links.size() - 1, 1}; }
    Box hull() const;
    /// Of the curve itself, not of its control points.
    Box bounds() const;
    /// An estimate.
    double length() const;
    /// Of a loop: positive if it runs anticlockwise.
    double area() const;
};

/// Exact up to degree 3, and else as toPath(). Throws Error if the curve cannot be solved.
Chain chainOf(const CurveSpec& spec, std::optional<double> tolerance = {});
/// The same for a `spec` that has been solved already.
Chain chainOf(const CurveSpec& spec, const Curve& curve, std::optional<double> tolerance = {});
/// A chain for each curve. A lone point gets one without links, and one that cannot be solved throws ErrorAt.
std::vector<Chain> chainsOf(std::span<const CurveSpec> curves, const Progress& progress);

/// A `cubic`, or if there are only lines a `linear` curve. It pins no more handles than the shape needs.
CurveSpec specOf(const Chain& chain);

/// The open part from one place to another. On a loop it goes on round the seam, all the way if they are the same.
Chain partOf(const Chain& chain, Place from, Place to);
Chain reversed(Chain chain);
/// In parts that never stand still, but at an end whose handle has no length at all.
std::vector<Leg> legsWithoutCusps(const Chain& chain);

/// Moves an end by a little.
void moveEnd(Chain& chain, Side side, Vec2 position);
/// Adds `tail`, which starts nearly where `head` ends. Of the two ends, the one that matters less gives way. Lines or
/// arcs that are one to within `fusing` become one.
void append(Chain& head, Chain tail, std::optional<double> fusing = {});
/// The same for the two ends of one chain.
void closeUp(Chain& chain, std::optional<double> fusing = {});

/// Finds the nearest place on a chain, which must outlive it.
class ChainIndex {
public:
    explicit ChainIndex(const Chain& chain)
        : m_chain(&chain), m_tree(chain.links.size(), [&](std::size_t link) { return chain.links[link].leg.hull(); })
    {
    }
    std::optional<NearestPoint> nearest(Vec2 p, double reach) const;

private:
    const Chain* m_chain;
    BoxTree m_tree;
};

} // namespace batten
