#pragma once

// What a curve follows. A relation is a rule by which the Document rewrites the curve's spec, in the same edit as
// whatever it follows. So a spec always holds the whole shape, and without its relations it is an ordinary curve.

#include "document/curve_id.h"

#include <batten/matching.h>
#include <batten/symmetry.h>

#include <QString>

#include <array>
#include <functional>

namespace batten {

/// A place on a curve that holds through edits to it, and the way that another curve leaves from there.
struct Anchor {
    CurveId curve{};
    std::optional<Side> end{}; ///< Else it is along the curve:
    std::size_t span = 0;      ///< on this span of its spec,
    double share = 0;          ///< so far along, from 0 to 1,
    bool isBackward = false;   ///< and it is left against its direction.

    /// `curve` is that of `spec`. An end is taken if it is within `reach` of `t`, and the way that is nearer to
    /// `heading`.
    static Anchor at(CurveId id, const CurveSpec& spec, const Curve& curve, double t, Vec2 heading, double reach);
    Pose poseOn(const CurveSpec& spec, const Curve& solved) const;

    friend bool operator==(const Anchor&, const Anchor&) = default;
};

struct EndMatch {
    Anchor anchor;
    Continuity continuity = Continuity::Tangent;
    double fullness = 1; ///< As withEndMatched() takes it.
    QString problem{};   ///< Why it is not met. Like the others, it is found anew when a project is opened.

    friend bool operator==(const EndMatch&, const EndMatch&) = default;
};

inline constexpr double leastFullness = 0.01;
inline constexpr double mostFullness = 100;

struct LiveOffset {
    CurveId source{};
    double distance = 0;
    bool mitres = false;
    std::optional<double> tolerance{};
    std::size_t piece = 0;  ///< Which of the curves that the offset falls into,
    std::size_t pieces = 1; ///< and how many they were meant to be.
    QString problem{};

    friend bool operator==(const LiveOffset&, const LiveOffset&) = default;
};

/// An offset has no other relation, and a symmetric curve one matched end at most. A blend is a curve of two points
/// whose ends are both matched.
struct Relations {
    std::optional<Symmetry> symmetry{};
    QString symmetryProblem{};
    std::array<std::optional<EndMatch>, 2> ends{}; ///< By Side.
    std::optional<LiveOffset> offset{};

    std::optional<EndMatch>& matchAt(Side side) { return ends[side == Side::Start ? 0 : 1]; }
    const std::optional<EndMatch>& matchAt(Side side) const { return ends[side == Side::Start ? 0 : 1]; }
    bool isEmpty() const { return !symmetry && !ends[0] && !ends[1] && !offset; }
    /// Each curve that it follows, once.
    std::vector<CurveId> sources() const;
    /// The first of its problems, if it has any.
    QString problem() const;
    /// Gives each source the id that `newId` has for it. One that gets none is no longer followed.
    void renameSources(const std::function<std::optional<CurveId>(CurveId)>& newId);

    friend bool operator==(const Relations&, const Relations&) = default;
};

inline constexpr std::array bothSides{Side::Start, Side::End};

inline std::size_t pointAt(Side side, const CurveSpec& spec)
{
    return side == Side::Start ? 0 : spec.points.size() - 1;
}

/// Throws Error, saying why, unless `spec` can have these relations and they can be saved.
void requireSound(const Relations& relations, const CurveSpec& spec);

} // namespace batten
