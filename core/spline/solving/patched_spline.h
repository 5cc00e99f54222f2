#pragma once

#include <batten/curve.h>

#include <unordered_map>

namespace batten {

/// A spline of any form, some of whose spans have been replaced by parts of others. A B-spline cannot be changed in
/// place, as a new step would move all its later knots.
class PatchedSpline final : public Spline<Vec2> {
public:
    /// What stands in for one span.
    struct Patch {
        std::shared_ptr<const Spline<Vec2>> spline;
        std::size_t span = 0;
        double from = 0; ///< The u there of its ends.
        double to = 1;

        Vec2 derivative(double u, int order) const { return spline->derivative({span, std::lerp(from, to, u)}, order); }
        /// In the t of its own spline.
        double parameterAt(double u) const { return spline->breaks().parameterAt({span, std::lerp(from, to, u)}); }
    };

    /// If `hasGivenT`, that of each patch is the whole spline's; else only its steps count.
    PatchedSpline(std::shared_ptr<const Spline<Vec2>> base, bool hasGivenT);

    std::optional<int> degree() const override { return m_base->degree(); }
    int continuity(std::size_t breakIndex) const override;
    double bulge(std::size_t span) const override;
    Vec2 derivative(Place place, int order) const override;

    /// They may go on past the seam.
    void replace(std::size_t first, std::span<const Patch> patches);

    /// The same for the t of the curve's sites.
    static void replaceSites(Breaks& sites, SpanRange range, const Breaks& source, std::size_t sourceFirst)
    {
        sites.replaceRound(range.first, source, sourceFirst, range.count);
    }

private:
    const Patch* patchOf(std::size_t span) const;

    std::shared_ptr<const Spline<Vec2>> m_base;
    bool m_hasGivenT;
    std::unordered_map<std::size_t, Patch> m_patches;
};

/// A curve's spline, and t at its sites.
struct SplineOnSites {
    std::shared_ptr<const Spline<Vec2>> spline;
    const Breaks& sites;
};

struct Patches {
    std::size_t first = 0;
    std::vector<PatchedSpline::Patch> spans;
};

/// What `part`, whose sites are those of `whole` from `partFirst` on, has for the spans of `whole` that lie within the
/// sites `kept`. Each break keeps its place between its two sites. Nothing if `part` has breaks elsewhere, or
/// an arc over several spans.
std::optional<Patches> patchesFrom(const SplineOnSites& whole, const SplineOnSites& part, std::size_t partFirst,
                                   SpanRange kept);

/// The same values, such that steps can be replaced.
Breaks asSteps(const Breaks& breaks);

} // namespace batten
