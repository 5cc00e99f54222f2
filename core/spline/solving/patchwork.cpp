#include "patchwork.h"

namespace batten {
namespace {

/// One span of the whole: a line or an arc, or else a part of a span of a run.
struct Scrap {
    double start = 0; ///< In the t of the whole.
    Arc arc{};
    const Spline<Vec2>* run = nullptr;
    std::size_t span = 0;
    double from = 0;
    double to = 1;
    Vec2 shift{};       ///< What takes a periodic graph back from past its seam.
    int continuity = 0; ///< At its start.
};

class Patchwork final : public Spline<Vec2> {
public:
    Patchwork(Breaks breaks, std::vector<Scrap> scraps, std::vector<FittedRun> runs)
        : Spline(std::move(breaks)), m_scraps(std::move(scraps)), m_runs(std::move(runs))
    {
        for (const Scrap& scrap : m_scraps) {
            const std::optional<int> own = scrap.run            ? scrap.run->degree()
                                           : scrap.arc.isLine() ? std::optional(1)
                                                                : std::nullopt;
            m_degree = m_degree && own ? std::max(m_degree, own) : std::nullopt;
        }
    }

    std::optional<int> degree() const override { return m_degree; }
    int continuity(std::size_t breakIndex) const override { return m_scraps[breakIndex % m_scraps.size()].continuity; }
    double bulge(std::size_t span) const override { return m_scraps[span].arc.bulge; }

    Vec2 derivative(Place place, int order) const override
    {
        const Scrap& scrap = m_scraps[place.span];
        if (!scrap.run)
            return scrap.arc.derivative(place.u, order) / std::pow(breaks().step(place.span), order);
        return scrap.run->derivative({scrap.span, std::lerp(scrap.from, scrap.to, place.u)}, order) +
               (order == 0 ? scrap.shift : Vec2{});
    }

private:
    std::vector<Scrap> m_scraps;
    std::vector<FittedRun> m_runs;
    std::optional<int> m_degree = 1;
};

/// Adds the scraps of `run` between its sites `site` and `site` + 1, the first of which is at `start` in the whole.
void addScraps(const FittedRun& run, std::size_t site, double start, Vec2 shift, std::vector<Scrap>& scraps)
{
    const Breaks& own = run.spline->breaks();
    const double first = run.sites[site];
    const double last = run.sites[site + 1];
    const double slack = 1e-9 * (last - first);
    for (double from = first; from < last;) {
        const std::size_t span = own.locate(from + slack).span;
        const double to = own[span + 1] < last - slack && own[span + 1] > from ? own[span + 1] : last;
        const auto fraction = [&](double t) { return t == own[span + 1] ? 1 : (t - own[span]) / own.step(span); };
        const int atBreak = span == 0 ? 0 : run.spline->continuity(span);
        scraps.push_back({start + (from - first),
                          {},
                          run.spline.get(),
                          span,
                          fraction(from),
                          fraction(to),
                          shift,
                          from - own[span] <= slack ? atBreak : run.spline->degree().value_or(100)});
        from = to;
    }
}

} // namespace

SplinePointer<Vec2> patchworkOf(const Breaks& t, const Sites& sites, std::vector<FittedRun> runs)
{
    const std::size_t n = t.spanCount();
    const std::vector<double> values = t.values();
    std::vector<Scrap> scraps;
    for (const auto& [span, bulge] : sites.bulges)
        scraps.push_back({values[span], {sites.points[span], sites.points[span + 1], bulge}});
    for (const FittedRun& run : runs) {
        for (std::size_t i = 0; i < run.sites.spanCount(); ++i) {
            const Vec2 shift{run.first + i < n ? 0 : sites.points.front().x - sites.points.back().x, 0};
            addScraps(run, i, values[(run.first + i) % n], shift, scraps);
        }
    }
    std::ranges::sort(scraps, {}, &Scrap::start);
    std::vector<double> breaks(scraps.size() + 1, values.back());
    std::ranges::transform(scraps, breaks.begin(), &Scrap::start);
    return std::make_unique<Patchwork>(Breaks::fromValues(std::move(breaks)), std::move(scraps), std::move(runs));
}

} // namespace batten
