#pragma once

#include "document/document.h"
#include "tests/support/shapes.h"

#include <batten/cutting.h>
#include <batten/editing.h>

namespace batten::test {

inline void editPoints(Edit& edit, CurveId id, Random& random)
{
    const CurveSpec spec = edit.document().spec(id);
    std::vector<std::size_t> point{random.below(spec.points.size())};
    const Vec2 nearby = spec.points[point[0]] + random.vector(20);
    const std::array<std::function<void()>, 8> edits{
        [&] { edit.movePoints(id, point, {nearby}); },
        [&] { edit.movePoints(id, point, {random.below(4) == 0 ? spec.points[point[0] / 2 * 2] : nearby}); },
        [&] { edit.setSpec(id, withPointInserted(spec, random.below(spec.points.size() + 1), nearby)); },
        [&] { edit.setSpec(id, spec.points.size() > 1 ? withoutPoints(spec, point) : spec); },
        [&] { edit.setSpec(id, withPointsShifted(spec, point, random.flip())); },
        [&] {
            edit.setJoint(id, point[0],
                          random.flip() ? std::optional(Joint{Joint::Kind::Corner, random.vector(5), {}})
                                        : std::nullopt);
        },
        [&] {
            edit.setSettings(
                id, withEndDerivative(spec.settings, random.flip() ? Side::Start : Side::End, random.vector(3)));
        },
        [&] { edit.setSpec(id, transformed(spec, point, Affine::translation(random.vector(9)))); }};
    edits[random.below(edits.size())]();
}

inline void editCurves(Edit& edit, CurveId id, Random& random)
{
    const Document& document = edit.document();
    CurveSpec spec = document.spec(id);
    std::vector<CurveId> order = document.curveIds();
    const CurveId other = order[random.below(order.size())];
    const std::array<std::function<void()>, 11> edits{
        [&] {
            edit.setSpec(id, withParametrization(spec, parametrizations()[random.below(parametrizations().size())].id));
        },
        [&] {
            edit.setSpec(id, withMethod(spec, spec.points.size() > 40 ? (random.flip() ? Method::Cubic : Method::Akima)
                                                                      : methods()[random.below(methods().size())].id));
        },
        [&] { edit.setSpec(id, reversed(spec)); },
        [&] { edit.setSpec(id, transformed(spec, Affine::rotation(random.between(0, 360)))); },
        [&] {
            edit.setAppearance(id, {QString::number(random.below(99)), defaultColor(random.below(6)),
                                    random.between(0.1, 2), random.flip(), random.flip()});
        },
        [&] { edit.setUnit(units()[random.below(units().size())].id); },
        [&] {
            spec.settings.closed = !spec.settings.closed;
            edit.setSpec(id, spec);
        },
        [&] {
            std::swap(order.front(), order.back());
            edit.setOrder(order);
        },
        [&] {
            order.size() > 3 && spec.points.size() < 100
                ? edit.removeCurve(id)
                : void(edit.addCurve({{}, {random.walk(1 + random.below(12))}}, 0));
        },
        [&] {
            if (spec.points.size() < 100 && order.size() < 6)
                edit.addCurve(
                    {{}, splitKeepingShape(spec, std::array{random.below(spec.points.size())}).pieces.back()});
        },
        [&] {
            if (other != id && !spec.settings.closed && !document.spec(other).settings.closed &&
                spec.points.size() + document.spec(other).points.size() < 40) {
                edit.setSpec(id,
                             joined(spec, Side::End, document.spec(other), random.flip() ? Side::Start : Side::End));
                edit.removeCurve(other);
            }
        }};
    edits[random.below(edits.size())]();
}

inline void editSpans(Edit& edit, CurveId id, Random& random)
{
    const CurveSpec spec = edit.document().spec(id);
    const std::size_t span = random.below(spec.points.size());
    const std::array<std::function<void()>, 6> edits{
        [&] { edit.setBulge(id, span, random.flip() ? 0 : random.between(-2, 2)); },
        [&] { edit.setSpec(id, withSpanKind(spec, std::array{span}, static_cast<SpanKind>(random.below(3)))); },
        [&] { edit.setSpec(id, withArcRadius(spec, span, random.between(1, 40))); },
        [&] { edit.setSpec(id, withClosed(spec, random.flip())); },
        [&] { edit.setSpec(id, transformed(spec, Affine::scaling(-1, spec.points.size() < 12 ? 0.9 : 1))); },
        [&] {
            const Curve curve(spec);
            std::size_t index = 0;
            edit.setSpec(
                id, withPointOnCurve(spec, curve, random.between(curve.sites().front(), curve.sites().back()), index));
        }};
    edits[random.below(edits.size())]();
}

inline void editLayers(Edit& edit, CurveId id, Random& random)
{
    Layers layers = edit.document().layers();
    std::vector<Layer> list = layers.all();
    const std::size_t choice = list.empty() ? 0 : random.below(5);
    const std::size_t which = random.below(std::max<std::size_t>(list.size(), 1));
    Appearance appearance = edit.document().appearance(id);
    if (choice == 0) {
        layers.add({.name = layers.freeName("Layer")});
    } else if (choice == 1) {
        list.erase(list.begin() + static_cast<std::ptrdiff_t>(which));
        std::ranges::reverse(list);
        layers = Layers(list);
    } else if (choice == 2) {
        layers.replace({list[which].id, layers.freeName("Cut"), defaultColor(random.below(6)), random.flip(),
                        random.flip(), random.flip()});
    } else {
        appearance.layer = list[which].id;
        appearance.color = random.flip() ? std::nullopt : appearance.color;
        edit.setAppearance(id, appearance);
    }
    edit.setLayers(layers);
}

/// An edit, a gesture that may be cancelled, or some undo or redo.
inline void randomStep(Document& document, Random& random)
{
    const std::size_t choice = random.below(16);
    const CurveId id = document.curveIds()[random.below(document.curveIds().size())];
    if (choice < 2) {
        document.undoStack().setIndex(document.undoStack().index() + static_cast<int>(random.below(6)) - 3);
        return;
    }
    const Gesture gesture("Edit");
    errorFrom([&] { // An edit may be refused, which must leave no trace.
        for (std::size_t move = 0; move <= choice % 2; ++move)
            document.preview(gesture, [&](Edit& edit) {
                (choice < 8    ? editPoints
                 : choice < 11 ? editCurves
                 : choice < 15 ? editSpans
                               : editLayers)(edit, id, random);
            });
    });
    if (random.below(8) == 0)
        document.cancelPreview();
    document.commitPreview();
}

inline bool showsAFreshSolve(const Document& document, CurveId id)
{
    const SolvedCurve& shown = document.solved(id);
    const SolvedCurve fresh(document.spec(id));
    if (!fresh.path() || !shown.path())
        return !fresh.path() && !shown.path() && fresh.problem() == shown.problem();
    const double tolerance = 1e-12 * fresh.looseBounds().size();
    return gapBetween(shown.path()->spline(), fresh.path()->spline()) <= tolerance &&
           shown.remarks() == fresh.remarks() &&
           distance(shown.looseBounds().max, fresh.looseBounds().max) <= tolerance;
}

} // namespace batten::test
