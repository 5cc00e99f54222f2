// How the Document applies each kind of Change, and what it then has to solve and announce.

#include "document/document.h"

namespace batten {

void Document::revert(std::vector<Change>& changes)
{
    std::ranges::reverse(changes);
    for (Change& change : changes)
        apply(change);
}

void Document::apply(Change& change)
{
    std::visit([this](auto& particular) { this->apply(particular); }, change);
}

void Document::apply(PointMove& change)
{
    std::vector<Vec2>& points = m_entries.at(change.curve).curve.spec.points;
    Pending& pending = m_pending[change.curve];
    pending.event.shape = true;
    for (std::size_t i = 0; i < change.indices.size(); ++i) {
        const std::size_t index = change.indices[i];
        std::swap(points.at(index), change.positions[i]);
        if (!pending.points.empty() && pending.points.back().last + 1 == index)
            pending.points.back().last = index;
        else
            pending.points.push_back({index, index});
    }
}

void Document::apply(PointSplice& change)
{
    const std::size_t count = change.points.points.size();
    Pending& pending = m_pending[change.curve];
    pending.event.shape = true;
    if (count == change.replaced)
        pending.points.push_back({change.first, change.first + count - 1});
    else
        pending.event.renumbered = pending.needsFullSolve = true;
    applySplice(change, m_entries.at(change.curve).curve.spec);
}

void Document::apply(JointChange& change)
{
    Joints& joints = m_entries.at(change.curve).curve.spec.joints;
    const auto old = joints.extract(change.point);
    if (change.joint)
        joints.emplace(change.point, *change.joint);
    change.joint = old ? std::optional(old.mapped()) : std::nullopt;
    Pending& pending = m_pending[change.curve];
    pending.event.shape = true;
    pending.points.push_back({change.point, change.point});
}

void Document::apply(SettingsChange& change)
{
    CurveSpec& spec = m_entries.at(change.curve).curve.spec;
    Pending& pending = m_pending[change.curve];
    pending.event.shape = pending.event.settings = true;
    Settings withNewEnds = spec.settings;
    withNewEnds.start = change.settings.start;
    withNewEnds.end = change.settings.end;
    if (withNewEnds != change.settings || spec.points.empty())
        pending.needsFullSolve = true;
    if (spec.settings.start != change.settings.start)
        pending.points.push_back({0, 0});
    if (spec.settings.end != change.settings.end)
        pending.points.push_back({spec.points.size() - 1, spec.points.size() - 1});
    std::swap(spec.settings, change.settings);
}

void Document::apply(AppearanceChange& change)
{
    std::swap(m_entries.at(change.curve).curve.appearance, change.appearance);
    m_pending[change.curve].event.appearance = true;
}

void Document::apply(RelationsChange& change)
{
    std::swap(m_entries.at(change.curve).curve.relations, change.relations);
    if (relations(change.curve).isEmpty())
        m_related.erase(change.curve);
    else
        m_related.insert(change.curve);
    m_pending[change.curve].event.appearance = true;
}

void Document::apply(PresenceChange& change)
{
    if (change.content) {
        if (!change.content->relations.isEmpty())
            m_related.insert(change.curve);
        m_entries[change.curve].curve = std::move(*change.content);
        change.content.reset();
        m_order.insert(m_order.begin() + static_cast<std::ptrdiff_t>(change.position), change.curve);
        m_pending[change.curve] = {{true, true, true, true, {}}, true, {}};
    } else {
        change.content = std::make_unique<DrawnCurve>(std::move(m_entries.at(change.curve).curve));
        m_entries.erase(change.curve);
        m_related.erase(change.curve);
        // From the top, where an import or a paste is taken back.
        const auto place = std::prev(std::find(m_order.rbegin(), m_order.rend(), change.curve).base());
        change.position = static_cast<std::size_t>(place - m_order.begin());
        m_order.erase(place);
    }
}

void Document::apply(OrderChange& change)
{
    std::swap(m_order, change.order);
}

void Document::apply(UnitChange& change)
{
    std::swap(m_unit, change.unit);
    std::swap(m_axes, change.axes);
    for (const auto& [id, entry] : m_entries) {
        if (entry.curve.appearance.smallestRadius)
            m_pending[id].event.appearance = true;
    }
}

void Document::apply(BackdropChange& change)
{
    std::swap(m_backdrop, change.backdrop);
    m_backdropPending = true;
}

void Document::apply(LayersChange& change)
{
    std::swap(m_layers, change.layers);
    m_layersPending = true;
}

void Document::apply(PageChange& change)
{
    std::swap(m_page, change.page);
}

void Document::apply(KerfChange& change)
{
    std::swap(m_lastKerf, change.kerf);
}

} // namespace batten
