#include "document/selection.h"

#include <batten/spans.h>

namespace batten {

Selection::Selection(const Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&document, &Document::curveListChanged, this, &Selection::dropRemovedCurves);
    connect(&document, &Document::curveChanged, this, [this](CurveId id, const CurveEvent& event) {
        if (event.renumbered &&
            (m_points.contains(id) || (m_span && id == current()))) { // The indices may now mean others.
            Points points = m_points;
            points.erase(id);
            set(m_curves, std::move(points));
        }
    });
}

std::optional<CurveId> Selection::current() const
{
    return m_curves.empty() ? std::nullopt : std::optional(m_curves.back());
}

std::span<const std::size_t> Selection::pointsOf(CurveId id) const
{
    const auto found = m_points.find(id);
    if (found == m_points.end())
        return {};
    // While an edit is being announced, a view may ask before the selection has heard that points are gone.
    const std::vector<std::size_t>& indices = found->second;
    return {indices.begin(), std::ranges::lower_bound(indices, m_document.spec(id).points.size())};
}

std::optional<std::size_t> Selection::onlyPoint() const
{
    const auto points = m_curves.empty() ? std::span<const std::size_t>() : pointsOf(m_curves.back());
    return points.size() == 1 ? std::optional(points[0]) : std::nullopt;
}

std::optional<std::size_t> Selection::span() const
{
    return m_span && m_document.contains(m_curves.back()) && *m_span < spanCountOf(m_document.spec(m_curves.back()))
               ? m_span
               : std::nullopt;
}

std::vector<CurveId> Selection::editableCurves() const
{

    std::vector<CurveId> result;
    std::ranges::copy_if(m_document.curveIds(), std::back_inserter(result),
                         [&](CurveId id) { return contains(id) && m_document.isEditable(id); });
    return result;
}

void Selection::selectPoints(Points points)
{
    std::erase_if(points, [](const auto& item) { return item.second.empty(); });
    std::vector<CurveId> curves;
    for (const auto& [id, indices] : points) {
        if (id != current())
            curves.push_back(id);
    }
    if (current() && (points.empty() || points.contains(m_curves.back())))
        curves.push_back(m_curves.back());
    set(std::move(curves), std::move(points));
}

void Selection::toggleCurve(CurveId id)
{
    std::vector<CurveId> curves = m_curves;
    if (std::erase(curves, id) == 0)
        curves.push_back(id);
    selectCurves(std::move(curves));
}

void Selection::togglePoint(CurveId id, std::size_t point)
{
    Points points = m_points;
    std::vector<std::size_t>& indices = points[id];
    if (std::erase(indices, point) == 0)
        indices.insert(std::ranges::lower_bound(indices, point), point);
    selectPoints(std::move(points));
}

void Selection::set(std::vector<CurveId> curves, Points points, std::optional<std::size_t> span)
{
    if (curves == m_curves && points == m_points && span == m_span)
        return;
    m_span = span;
    if (curves != m_curves)
        m_curveSet = {curves.begin(), curves.end()};
    m_curves = std::move(curves);
    m_points = std::move(points);
    emit changed();
}

void Selection::dropRemovedCurves()
{
    std::vector<CurveId> curves = m_curves;
    Points points = m_points;
    std::erase_if(curves, [this](CurveId id) { return !m_document.contains(id); });
    std::erase_if(points, [this](const auto& item) { return !m_document.contains(item.first); });
    if (curves != m_curves)
        set(std::move(curves), std::move(points));
}

} // namespace batten
