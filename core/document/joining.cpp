#include "document/joining.h"

#include "document/text.h"

#include <QCoreApplication>

namespace batten {
namespace {

struct JoinTexts {
    Q_DECLARE_TR_FUNCTIONS(JoinTexts)
};

using GroupKey = std::pair<LayerId, std::size_t>;

std::function<GroupKey(std::size_t)> byLayer(const Drawing& drawing)
{
    return [&drawing](std::size_t i) { return GroupKey(drawing.curves[i].appearance.layer, 0); };
}

double widthOf(const LooseEnd& end)
{
    return end.nearest ? distance(end.position, *end.nearest) : HUGE_VAL;
}

QString widthText(const LooseEnd& end, Unit unit)
{
    return (QString::number(widthOf(end), 'g', 3) + u' ' + symbolOf(unit)).trimmed();
}

/// Only the first few places get a line of their own.
void addBranches(std::span<const Vec2> branches, Remarks& remarks)
{
    constexpr std::size_t most = 5;
    for (const Vec2 branch : branches.first(std::min(branches.size(), most)))
        remarks.push_back(
            {JoinTexts::tr("Three or more ends meet at %1, so none of them is joined.").arg(placeText(branch)),
             branch});
    if (branches.size() > most)
        remarks.push_back({JoinTexts::tr("They do so in %1 places in all.").arg(branches.size())});
}

enum class Chains { All, OnlyLoops };

JoinReport joinInGroups(Drawing& drawing, double gap, const std::function<GroupKey(std::size_t)>& groupOf,
                        Chains wanted, const Progress& progress)
{
    std::vector<DrawnCurve>& curves = drawing.curves;
    std::map<GroupKey, std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (drawing.layers.lookOf(curves[i].appearance).visible)
            groups[groupOf(i)].push_back(i);
    }
    std::vector<Joining> joinings; // Nothing is changed until nothing more can fail.
    for (const auto& [key, members] : groups) {
        std::vector<CurveSpec> specs;
        specs.reserve(members.size());
        for (const std::size_t member : members)
            specs.push_back(curves[member].spec);
        joinings.push_back(
            joinEnds(specs, gap, weldingGap(drawing.unit), partOf(progress, joinings.size(), groups.size())));
    }

    JoinReport report;

    std::vector<std::size_t> duplicates;
    std::vector<bool> isGone(curves.size());
    auto joining = joinings.begin();
    for (const auto& [key, members] : groups) {
        for (JoinedCurve& joined : joining->curves) {
            if (wanted == Chains::OnlyLoops && !joined.spec.settings.closed)
                continue;
            report.parts += joined.parts.size();
            ++report.chains;
            report.loops += joined.spec.settings.closed ? 1 : 0;
            const std::size_t first = std::ranges::min(joined.parts);
            for (const std::size_t part : joined.parts)
                isGone[members[part]] = part != first;
            curves[members[first]].spec = std::move(joined.spec);
        }
        for (const std::size_t duplicate : joining->duplicates)
            isGone[duplicates.emplace_back(members[duplicate])] = true;
        report.branches.insert(report.branches.end(), joining->branches.begin(), joining->branches.end());
        report.looseEnds.insert(report.looseEnds.end(), joining->looseEnds.begin(), joining->looseEnds.end());
        ++joining;
    }
    if (!duplicates.empty())
        report.remarks.push_back(
            {(duplicates.size() == 1 ? JoinTexts::tr("Dropped %1 curve that repeats another, at %2.")
                                     : JoinTexts::tr("Dropped %1 curves that repeat others; the first is at %2."))
                 .arg(duplicates.size())
                 .arg(placeText(curves[duplicates[0]].spec.points[0])),
             curves[duplicates[0]].spec.points[0]});
    addBranches(report.branches, report.remarks);
    std::erase_if(curves,
                  [&](const DrawnCurve& curve) { return isGone[static_cast<std::size_t>(&curve - curves.data())]; });
    return report;
}

} // namespace

double weldingGap(Unit unit)
{
    return 0.01 * conversionFactor(Unit::Millimetre, unit);
}

QString JoinReport::summary() const
{
    if (parts == chains)
        return chains == 0   ? QString()
               : chains == 1 ? JoinTexts::tr("Closed the curve at its ends.")
                             : JoinTexts::tr("Closed %1 curves at their ends.").arg(chains);
    if (chains == 1)
        return (loops == 1 ? JoinTexts::tr("Joined %1 curves into a closed one.")
                           : JoinTexts::tr("Joined %1 curves into an open one."))
            .arg(parts);
    return JoinTexts::tr("Joined %1 curves into %2: %3 closed and %4 open.")
        .arg(parts)
        .arg(chains)
        .arg(loops)
        .arg(chains - loops);
}

const LooseEnd* JoinReport::narrowestGap() const
{
    const auto found = std::ranges::min_element(looseEnds, {}, widthOf);
    return found != looseEnds.end() && found->nearest ? &*found : nullptr;
}

JoinReport joinCurves(Drawing& drawing, double gap, const Progress& progress)
{
    return joinInGroups(drawing, gap, byLayer(drawing), Chains::All, progress);
}

Remarks joinImported(Drawing& drawing, bool isTable, const Progress& progress)
{
    Box bounds;
    for (const DrawnCurve& curve : drawing.curves)
        bounds.add(Box::around(curve.spec.points));
    const auto groupOf = [&](std::size_t i) {
        const Appearance& appearance = drawing.curves[i].appearance;
        return GroupKey(appearance.layer, isTable ? i : drawing.layers.lookOf(appearance).color.rgb());
    };
    try {
        JoinReport report = joinInGroups(drawing, std::min(weldingGap(drawing.unit), 1e-4 * bounds.size()), groupOf,
                                         Chains::All, progress);
        if (report.chains > 0)
            report.remarks.insert(report.remarks.begin(), {report.summary()});
        // Wider gaps are most likely meant.
        std::erase_if(report.looseEnds, [&](const LooseEnd& end) { return widthOf(end) > 0.005 * bounds.size(); });
        if (const LooseEnd* gap = report.narrowestGap())
            report.remarks.push_back({JoinTexts::tr("A gap of %1 is left at %2. Part → Join Across Gaps closes it.")
                                          .arg(widthText(*gap, drawing.unit), placeText(gap->position)),
                                      gap->position});
        return report.remarks;
    } catch (const Error&) {
        return {}; // A curve cannot be solved, which it will say itself.
    }
}

double gapToClose(const LooseEnd& end)
{
    const double step = std::pow(10, std::floor(std::log10(widthOf(end))) - 1);
    return QString::number((std::floor(widthOf(end) / step + 1e-6) + 1) * step, 'g', 3).toDouble();
}

Remarks joinIntoOutlines(Drawing& drawing, JoinAdvice advice, const Progress& progress)
{
    const JoinReport report =
        joinInGroups(drawing, weldingGap(drawing.unit), byLayer(drawing), Chains::OnlyLoops, progress);
    if (std::ranges::any_of(drawing.curves, [](const DrawnCurve& curve) { return isOutline(curve.spec); }))
        return report.remarks;
    QStringList message{JoinTexts::tr("There is no closed outline.")};
    if (const LooseEnd* gap = report.narrowestGap())
        message << JoinTexts::tr("The smallest gap is %1, at %2.")
                       .arg(widthText(*gap, drawing.unit), placeText(gap->position))
                << advice(gapToClose(*gap));
    fail((message + textsOf(report.remarks).mid(0, 2)).join(u' '));
}

} // namespace batten
