#include "formats/figure/solving.h"

#include "document/text.h"

#include <batten/measures.h>

#include <QCoreApplication>

#include <set>

namespace batten {
namespace {

struct Export {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

} // namespace

Curve solveNamed(const DrawnCurve& curve, QStringList& notes)
{
    const auto named = [&](const QString& text) { return QString("%1: %2").arg(curve.appearance.name, text); };
    try {
        Curve solved(curve.spec);
        for (const std::string& note : solved.notes())
            notes.append(named(toQString(note)));
        return solved;
    } catch (const Error& error) {
        fail(named(messageOf(error)));
    }
}

void noteTightBend(const DrawnCurve& drawn, const Curve& curve, Unit unit, QStringList& notes)
{
    const std::optional<double> allowed = smallestRadiusIn(unit, drawn.appearance);
    if (!allowed)
        return;
    const auto [spot, curvature] = tightestBendOf(curve.spline());
    if (std::abs(curvature) * *allowed > 1 + 1e-9)
        notes.append(Export::tr("%6: It bends to a radius of %1 %5 at %2, %3, which is under its limit of %4 %5.")
                         .arg(1 / std::abs(curvature))
                         .arg(spot.position.x)
                         .arg(spot.position.y)
                         .arg(*allowed)
                         .arg(symbolOf(unit))
                         .arg(drawn.appearance.name));
}

void forEachExported(const Drawing& drawing, QStringList& notes, const std::function<void(const ExportedCurve&)>& take)
{
    bool hasAny = false;
    QStringList bends;
    std::set<LayerId> leftOut;
    for (const DrawnCurve& curve : drawing.curves) {
        if (const Layer* layer = drawing.layers.find(curve.appearance.layer);
            layer && (layer->construction || !layer->visible)) {
            if (leftOut.insert(layer->id).second)
                notes.append((layer->construction ? Export::tr("Layer %1: Left out, because it is for construction.")
                                                  : Export::tr("Layer %1: Left out, because it is hidden."))
                                 .arg(layer->name));
            continue;
        }
        if (!curve.appearance.visible) {
            notes.append(Export::tr("%1: Left out, because it is hidden.").arg(curve.appearance.name));
        } else if (curve.spec.points.size() < 2) {
            notes.append(Export::tr("%1: Left out, because it is a lone point.").arg(curve.appearance.name));
        } else {
            const ExportedCurve exported{&curve, solveNamed(curve, notes)};
            noteTightBend(curve, exported.curve, drawing.unit, bends);
            take(exported);
            hasAny = true;
        }
    }
    notes += bends;
    if (!hasAny)
        fail((QStringList(Export::tr("There is no visible curve of at least two points.")) + notes.mid(0, 3))
                 .join(u' '));
}

std::vector<ExportedCurve> solveForExport(const Drawing& drawing, QStringList& notes)
{
    std::vector<ExportedCurve> curves;
    forEachExported(drawing, notes, [&](const ExportedCurve& curve) { curves.push_back(curve); });
    return curves;
}

} // namespace batten
