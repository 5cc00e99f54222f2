#include <batten/curve.h>

#include "../methods/methods.h"
#include "solve.h"

namespace batten {

Curve::Curve(const CurveSpec& spec) : m_data(std::make_shared<Data>())
{
    Data& data = *m_data;
    const Settings& settings = spec.settings;
    Sites sites = chooseSites(spec, data.notes);
    data.metric = metricFor(sites, settings);
    Breaks t = parametrize(sites, settings, data.metric);
    if (!isLocalCubic(settings.method))
        data.sites = t;
    data.spline = fitCurve(std::move(t), sites, settings, data.notes);
    data.merging = std::move(sites.merging);
    data.isLoop = batten::isLoop(settings) && (infoOf(settings.method).interpolates || !sites.bulges.empty());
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
