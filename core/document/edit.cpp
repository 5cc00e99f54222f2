#include "document/document.h"

#include "document/limits.h"

#include <batten/curve_spec.h>
#include <batten/editing.h>
#include <batten/renumbering.h>

namespace batten {
void Edit::perform(Change change)
{
    std::vector<Change>& changes = m_document.m_preview;
    if (changes.size() == changes.capacity()) // Or a lack of memory could leave it applied, but not recorded.
        changes.reserve(2 * changes.size() + 1);
    m_document.apply(change);
    changes.push_back(std::move(change));
    std::visit(
        [this](const auto& made) {
            if constexpr (
                requires { made.curve; } && !requires { made.appearance; }) {
                if (!m_document.relatedIds().empty())
                    m_touched.try_emplace(made.curve);
            }
        },
        changes.back());
}

void Edit::movePoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions)
{
    if (m_document.relations(id).isEmpty())
        putPoints(id, std::move(indices), std::move(positions));
    else
        moveRelatedPoints(id, std::move(indices), std::move(positions));
}

void Edit::putPoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions)
{
    requireWithinLimit(positions);
    const std::vector<Vec2>& points = m_document.spec(id).points;
    if (!std::ranges::equal(indices, positions, {}, [&](std::size_t index) { return points.at(index); }))
        perform(PointMove{id, std::move(indices), std::move(positions)});
}

bool Edit::changeIfRelated(CurveId id, const std::function<void(CurveSpec&)>& change)
{
    const Relations& relations = m_document.relations(id);
    if (!relations.symmetry && !relations.offset)
        return false;
    CurveSpec spec = m_document.spec(id);
    change(spec);
    setRelatedSpec(id, std::move(spec));
    return true;
}

void Edit::setJoint(CurveId id, std::size_t point, std::optional<Joint> joint)
{
    const Joints& joints = m_document.spec(id).joints;
    const auto old = joints.find(point);
    if (joint)
        requireSavable(CurveSpec{.joints = {{0, *joint}}});
    const auto change = [&](CurveSpec& spec) {
        spec.joints.erase(point);
        if (joint)
            spec.joints[point] = *joint;
    };
    if ((old == joints.end() ? joint.has_value() : old->second != joint) && !changeIfRelated(id, change))
        perform(JointChange{id, point, joint});
}

void Edit::setBulge(CurveId id, std::size_t span, double bulge)
{
    CurveSpec point = pointsFrom(m_document.spec(id), span, 1);
    point.bulges[0] = bulge;
    requireSavable(point);
    if (!isSamePoint(point, 0, m_document.spec(id), span) &&
        !changeIfRelated(id, [&](CurveSpec& spec) { spec.bulges[span] = bulge; }))
        perform(PointSplice{id, span, 1, std::move(point)});
}

void Edit::setTurn(CurveId id, std::size_t point, std::optional<double> degrees)
{
    CurveSpec changed = pointsFrom(m_document.spec(id), point, 1);
    changed.turns = degrees ? Turns{{0, *degrees}} : Turns();
    requireSavable(changed);
    const auto change = [&](CurveSpec& spec) { exchangePoints(spec, point, 1, changed); };
    if (!isSamePoint(changed, 0, m_document.spec(id), point) && !changeIfRelated(id, change))
        perform(PointSplice{id, point, 1, std::move(changed)});
}

void Edit::setSettings(CurveId id, Settings settings)
{
    requireSavable(CurveSpec{.settings = settings});
    if (settings != m_document.spec(id).settings &&
        !changeIfRelated(id, [&](CurveSpec& spec) { spec.settings = settings; }))
        perform(SettingsChange{id, std::move(settings)});
}

void Edit::setSpec(CurveId id, const CurveSpec& spec)
{
    if (m_document.relations(id).isEmpty())
        putSpec(id, spec);
    else
        setRelatedSpec(id, spec);
}

void Edit::replaceSpec(CurveId id, const CurveSpec& spec)
{
    if (spec != m_document.spec(id))
        m_touched[id].isRenumbered = true; // Even as many points are other ones.
    if (m_document.relations(id).isEmpty())
        putSpec(id, spec);
    else
        setRelatedSpec(id, spec, false);
}

void Edit::putSpec(CurveId id, const CurveSpec& spec)
{
    const CurveSpec& old = m_document.spec(id);
    const bool isReversed = old.points != spec.points && std::ranges::equal(old.points.rbegin(), old.points.rend(),
                                                                            spec.points.begin(), spec.points.end());
    if (isReversed || old.points.size() != spec.points.size() || old.settings.closed != spec.settings.closed)
        m_touched[id].isRenumbered = true;
    if (std::optional<PointSplice> splice = spliceBetween(id, old, spec)) {
        requireSavable(splice->points);
        perform(std::move(*splice));
    }
    requireSavable(CurveSpec{.settings = spec.settings});
    if (spec.settings != old.settings)
        perform(SettingsChange{id, spec.settings});
}

void Edit::setSpec(CurveId id, const CurveSpec& spec, Relations relations)
{
    putSpec(id, spec);
    setRelations(id, std::move(relations));
}

void Edit::setRelations(CurveId id, Relations relations)
{
    requireSound(relations, m_document.spec(id));
    if (relations != m_document.relations(id))
        perform(RelationsChange{id, std::move(relations)});
}

void Edit::setAppearance(CurveId id, Appearance appearance)
{
    requireSavable(appearance);
    if (appearance != m_document.appearance(id))
        perform(AppearanceChange{id, std::move(appearance)});
}

CurveId Edit::addCurve(DrawnCurve curve, std::optional<std::size_t> position)
{
    requireSavable(curve.spec);
    requireSound(curve.relations, curve.spec);
    const CurveId id = curve.id = CurveId{m_document.m_nextId++};
    m_touched[id].isNew = true;
    perform(PresenceChange{id, position.value_or(m_document.curveIds().size()),
                           std::make_unique<DrawnCurve>(std::move(curve))});
    return id;
}

std::vector<CurveId> Edit::addCurves(std::vector<DrawnCurve> curves)
{
    std::unordered_map<CurveId, CurveId> newIds;
    for (std::size_t i = 0; i < curves.size(); ++i)
        newIds[curves[i].id] = CurveId{m_document.m_nextId + static_cast<std::uint32_t>(i)};
    std::vector<CurveId> added;
    for (DrawnCurve& curve : curves) {
        curve.relations.renameSources(
            [&](CurveId id) { return newIds.contains(id) ? std::optional(newIds[id]) : std::nullopt; });
        added.push_back(addCurve(std::move(curve)));
    }
    return added;
}

std::vector<CurveId> Edit::addDrawing(Drawing drawing)
{
    if (m_document.curveIds().empty() && drawing.unit == Unit::None)
        setUnit(drawing.unit, drawing.axes);
    Layers layers = m_document.layers();
    std::unordered_map<LayerId, LayerId> newIds;
    for (const Layer& layer : drawing.layers.all()) {
        const Layer* own = layers.find(layer.name);
        newIds[layer.id] = own ? own->id : layers.add(layer);
    }
    setLayers(std::move(layers));
    if (!m_document.page())
        setPage(drawing.page);
    for (DrawnCurve& curve : drawing.curves)
        curve.appearance.layer = newIds[curve.appearance.layer];
    return addCurves(std::move(drawing.curves));
}

void Edit::removeCurve(CurveId id)
{
    perform(PresenceChange{id, 0, nullptr});
}

void Edit::setOrder(std::vector<CurveId> order)
{
    if (order != m_document.curveIds())
        perform(OrderChange{std::move(order)});
}

void Edit::setUnit(Unit unit, const Axes& axes)
{
    const Axes own = unit == Unit::None ? axes : Axes();
    if (unit != m_document.unit() || own != m_document.axes())
        perform(UnitChange{unit, own});
}

void Edit::setLayers(Layers layers)
{
    if (layers == m_document.layers())
        return;
    for (const CurveId id : m_document.curveIds()) {
        Appearance appearance = m_document.appearance(id);
        const Layer* old = m_document.layers().find(appearance.layer);
        if (!old || layers.find(old->id))
            continue;
        appearance.colorIndex = appearance.color ? appearance.colorIndex : old->colorIndex;
        appearance.color = m_document.look(id).color;
        // What was not to be exported must not start to be.
        appearance.visible = appearance.visible && old->visible && !old->construction;
        appearance.layer = {};
        setAppearance(id, std::move(appearance));
    }
    perform(LayersChange{std::move(layers)});
}

void Edit::setPage(std::optional<Box> page)
{
    if (page)
        requireWithinLimit(std::array{page->min, page->max});
    if (page != m_document.page())
        perform(PageChange{page});
}

void Edit::setLastKerf(std::optional<double> kerf)
{
    if (kerf != m_document.lastKerf())
        perform(KerfChange{kerf});
}

void Edit::setBackdrop(std::optional<Backdrop> backdrop)
{
    if (backdrop)
        requireSavable(*backdrop);
    if (backdrop != m_document.backdrop())
        perform(BackdropChange{std::move(backdrop)});
}

} // namespace batten
