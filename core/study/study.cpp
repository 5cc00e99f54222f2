#include "study/study.h"

#include "formats/text/numbers.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace batten {
namespace {

struct Studies {
    Q_DECLARE_TR_FUNCTIONS(Studies)
};

constexpr std::size_t nodeLimit = 1'000'000;

std::vector<EndCondition> conditionsFrom(const QStringList& words, const Formula& formula, double at, double toward)
{
    static const QRegularExpression bare("^\\s*[dD]([1-9])\\s*$");
    std::vector<EndCondition> conditions;
    for (const QString& word : words) {
        const int order = bare.match(word).captured(1).toInt();
        conditions.push_back(order > 0 ? EndCondition::derivative(order, formula.derivative(order, at, toward))
                                       : readEndCondition(word.toStdString(), true));
    }
    return conditions;
}

std::vector<double> midwayBetween(std::span<const double> x)
{
    std::vector<double> midpoints(x.size() - 1);
    std::ranges::transform(x, x.subspan(1), midpoints.begin(), [](double a, double b) { return (a + b) / 2; });
    return midpoints;
}

std::vector<double> sitesFor(const Study& study, std::size_t count)
{
    std::vector<double> sites = nodesOn(study.from, study.to, count, study.nodes);
    const MethodInfo& method = infoOf(study.settings.method);
    if (!method.hasKnotsBetweenPoints)
        return sites;
    if (study.nodes != Nodes::Even)
        fail(Studies::tr("The method %1 has even knots, so it cannot take Chebyshev nodes.")
                 .arg(toQString(method.name)));
    if (study.settings.closed)
        return sites;
    sites = midwayBetween(sites); // The count is that of the knots.
    sites.insert(sites.begin(), study.from);
    sites.push_back(study.to);
    return sites;
}

} // namespace

std::vector<double> nodesOn(double from, double to, std::size_t count, Nodes kind)
{
    if (!(from < to) || !std::isfinite(to - from))
        fail(Studies::tr("The interval must end after it starts, but goes from %1 to %2.")
                 .arg(numberText(from), numberText(to)));
    std::vector<double> nodes(count);
    for (std::size_t i = 0; i < count; ++i) {
        const bool even = kind == Nodes::Even || i == 0 || i + 1 == count;
        nodes[i] = even ? evenlySpaced(from, to, i, count)
                        : (from + to) / 2 + (to - from) / 2 * directionAt(evenlySpaced(-90, 90, i, count)).y;
    }
    return nodes;
}

StudyResult runStudy(const Study& study, const Progress& progress)
{
    const Formula formula(study.formula, "x");
    const auto f = std::cref(formula);
    const std::vector<double> fine = nodesOn(study.from, study.to, 10'001, Nodes::Even);
    Settings settings = study.settings;
    if (usesEnds(settings)) {
        settings.start = conditionsFrom(study.start, formula, study.from, study.to);
        settings.end = conditionsFrom(study.end, formula, study.to, study.from);
    }

    StudyResult result;
    for (const std::size_t count : study.counts) {
        report(progress, static_cast<double>(result.rows.size()) / static_cast<double>(study.counts.size()));
        StudyRow row{count, (study.to - study.from) / static_cast<double>(count - 1), {}, sitesFor(study, count), {}, 0,
                     {}};
        std::vector<double> values(row.sites.size());
        std::ranges::transform(row.sites, values.begin(), f);
        std::vector<std::string> notes;
        try {
            row.spline = fitFunction(row.sites, values, settings, &notes);
        } catch (const Error& error) {
            fail(Studies::tr("With %1 nodes: %2").arg(count).arg(messageOf(error)));
        }
        std::ranges::transform(notes, std::back_inserter(result.notes), toQString);
        row.norms = errorNorms(*row.spline, f, fine);
        row.midpoint = errorNorms(*row.spline, f, midwayBetween(row.sites)).max;
        if (!result.rows.empty())
            row.order = observedOrder(result.rows.back().norms.max, result.rows.back().step, row.norms.max, row.step);
        result.rows.push_back(std::move(row));
    }
    return result;
}

QString csvOf(const StudyResult& result)
{
    QString text = "count,h,max,l1,l2,midpoint,order\n";
    for (const StudyRow& row : result.rows) {
        for (const double value :
             {static_cast<double>(row.count), row.step, row.norms.max, row.norms.l1, row.norms.l2, row.midpoint})
            text += numberText(value) + u',';
        text += (row.order ? numberText(*row.order) : QString()) + u'\n';
    }
    return text;
}

std::vector<std::size_t> readCounts(const QString& text)
{
    static const QRegularExpression separators("[,;\\s]+");
    std::vector<std::size_t> counts;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const double count = readNumber(word).value_or(0);
        if (count < 2 || count != std::floor(count))
            fail(Studies::tr("A count of nodes is a whole number from 2, not '%1'.").arg(word));
        if (count > nodeLimit || counts.size() == 40)
            fail(Studies::tr("A study has a limit of 40 counts, of a million nodes each."));
        counts.push_back(static_cast<std::size_t>(count));
    }
    if (counts.empty())
        fail(Studies::tr("Give at least one count of nodes."));
    return counts;
}

CurveSpec curveFromFormula(const QString& x, const QString& y, double from, double to, std::size_t count, Nodes kind)
{
    const bool graph = x.isEmpty();
    const Formula across(graph ? "x" : x, graph ? "x" : "t");
    const Formula up(y, graph ? "x" : "t");
    const std::vector<double> nodes = nodesOn(from, to, count, kind);
    CurveSpec spec{.settings = {.parametrization = graph ? Parametrization::X : Parametrization::Given,
                                .start = {EndCondition::notAKnot()},
                                .end = {EndCondition::notAKnot()}}};
    for (const double at : nodes)
        spec.points.push_back({across(at), up(at)});
    if (graph)
        return spec;
    spec.parameters = nodes;
    if (count > 3 && distance(spec.points.front(), spec.points.back()) <= 1e-9 * Box::around(spec.points).size()) {
        spec.settings = {
            .parametrization = Parametrization::Given, .closed = true, .closingStep = to - nodes[count - 2]};
        spec.points.pop_back();
        spec.parameters.pop_back();
    }
    return spec;
}

} // namespace batten
