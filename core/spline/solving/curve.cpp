#include <batten/curve.h>

#include "near_repeats.h"
#include "remarks.h"
#include "solve.h"

namespace batten {

Curve::Curve(Data* data) noexcept : m_data(data)
{
    if (m_data)
        m_data->owners.fetch_add(1, std::memory_order_relaxed);
}

Curve::Curve(const Curve& other) noexcept : Curve(other.m_data) {}

Curve::Curve(Curve&& other) noexcept : m_data(std::exchange(other.m_data, nullptr)) {}

Curve& Curve::operator=(Curve other) noexcept
{
    std::swap(m_data, other.m_data);
    return *this;
}

Curve::~Curve()
{
    if (m_data && m_data->owners.fetch_sub(1, std::memory_order_acq_rel) == 1)
        delete m_data;
}

Curve::Curve(const CurveSpec& spec) : Curve(new Data)
{
    Data& data = *m_data;
    const Settings& settings = spec.settings;
    Sites sites = chooseSites(spec, data.notes);
    data.metric = metricFor(sites, settings);
    data.nearRepeats = nearRepeatsAmong(sites, settings);
    Fitted fitted = fitCurve(sites, settings, data.metric, data.notes);
    data.spline = std::move(fitted.spline);
    data.sites = std::move(fitted.sites);
    data.unsolved = std::move(fitted.unsolved);
    data.smoothing = fitted.smoothing;
    data.merging = std::move(sites.merging);
    data.jointsAndBulges = spec.joints.size() + spec.bulges.size();
    data.isLoop = isOutline(spec);
    if (batten::isLoop(settings) && !data.isLoop)
        data.notes.push_back("The method " + std::string(infoOf(settings.method).name) +
                             " passes only near its points, so the curve is not closed: its ends have a gap.");
    data.lastingNotes = data.notes.size();
    renewRemarks(data, spec);
}

Curve Curve::of(std::unique_ptr<Spline<Vec2>> spline, bool isLoop)
{
    if (!spline)
        throw Error("A curve needs a spline.");
    Curve curve(new Data);
    Data& data = *curve.m_data;
    data.merging.siteCount = data.merging.firstRepeat = spline->spanCount() + (isLoop ? 0 : 1);
    data.spline = std::move(spline);
    data.isLoop = isLoop;
    data.hasSpec = false;
    return curve;
}

const Spline<Vec2>& Curve::spline() const
{
    return *m_data->spline;
}

const CubicPath* Curve::cubic() const
{
    return dynamic_cast<const CubicPath*>(m_data->spline.get());
}

bool Curve::isLoop() const
{
    return m_data->isLoop;
}

const std::vector<std::string>& Curve::notes() const
{
    return m_data->notes;
}

const std::vector<std::size_t>& Curve::unsolvedSpans() const
{
    return m_data->unsolved;
}

std::optional<double> Curve::smoothing() const
{
    return m_data->smoothing;
}

const Breaks& Curve::sites() const
{
    return m_data->sites ? *m_data->sites : spline().breaks();
}

std::size_t Curve::siteOf(std::size_t point) const
{
    return m_data->merging.siteOf(point);
}

std::size_t Curve::pointOf(std::size_t site) const
{
    return m_data->merging.pointOf(site);
}

} // namespace batten
