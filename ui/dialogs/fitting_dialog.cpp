#include "ui/dialogs/fitting_dialog.h"

#include "document/graphs.h"
#include "ui/canvas/camera.h"
#include "ui/widgets/form.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/number_text.h"

#include <batten/control.h>
#include <batten/editing.h>
#include <batten/fitting.h>

#include <QCheckBox>
#include <QLabel>

namespace batten {
namespace {

/// How far the free spans of the offsets are from being at `distance` from the curve. The others are exact.
double offsetError(const Curve& curve, std::span<const CurveSpec> offsets, double distance)
{
    const Path path = toPath(curve.spline(), 1e-7 * std::abs(distance));
    const SpanTree tree(path);
    double largest = 0;
    for (const CurveSpec& spec : offsets) {
        const Curve offset(spec);
        for (std::size_t i = 0; i < 8 * offset.spline().spanCount(); ++i) {
            if (spec.bulges.contains(i / 8))
                continue;
            const Vec2 point = offset.spline().value({i / 8, static_cast<double>(i % 8) / 8});
            largest = std::max(largest, std::abs(tree.nearest(path, point, HUGE_VAL).value_or(NearestPoint{}).distance -
                                                 std::abs(distance)));
        }
    }
    return largest;
}

/// How far the points of `old` are from `made`; or its curve, if the points are not on that or do not count.
double strayOf(const CurveSpec& old, const CurveSpec& made, bool ofPoints, const Progress& progress)
{
    if (ofPoints && !infoOf(old.settings.method).isSteered)
        return largestDistance(Curve(made).spline(), old.points, progress);
    const Curve curve(old);
    const std::size_t spans = curve.spline().spanCount();
    const std::size_t each = std::max<std::size_t>(8 * made.points.size() / spans, 8);
    std::vector<Vec2> samples;
    for (std::size_t i = 0; i < spans * each; ++i)
        samples.push_back(curve.spline().value({i / each, evenlySpaced(0, 1, i % each, each + 1)}));
    return largestDistance(Curve(made).spline(), samples, progress);
}

double tightestCurvatureOf(const CurveSpec& spec)
{
    return std::abs(tightestBendOf(Curve(spec).spline()).curvature);
}

} // namespace

struct FittingDialog::Request {
    Operation operation{};
    double amount = 0;
    std::optional<double> tolerance;
    bool bySpacing = false;
    bool mitres = false;
    int degree = 3;
    bool onlyEases = false;
    Unit unit{};

    std::vector<CurveSpec> run(const Source& source, QStringList& notes, const Progress& progress) const
    {
        switch (operation) {
        case Operation::Simplify:
            return {simplifiedIn(unit, source.spec, amount, progress)};
        case Operation::Fair: {
            const Faired faired =
                fairCurve(source.spec, amount, {source.selected, source.smallestRadius, onlyEases}, progress);
            std::ranges::transform(faired.notes, std::back_inserter(notes), toQString);
            return {faired.spec};
        }
        case Operation::Resample:
            return {bySpacing
                        ? resampleToSpacing(source.spec, amount, progress)
                        : resampleToCount(source.spec, static_cast<std::size_t>(std::min(amount, 1e9)), progress)};
        case Operation::ToControl:
            return {toControlCurve(source.spec, amount, degree, progress)};
        case Operation::Offset:
            break;
        }
        return offsetWithArcs(source.spec, amount, {tolerance, mitres}, progress);
    }

    double deviation(const CurveSpec& old, std::span<const CurveSpec> made, const Progress& progress) const
    {
        if (operation == Operation::Offset)
            return offsetError(Curve(old), made, amount);
        if (operation != Operation::Fair)
            return strayOf(old, made[0], operation != Operation::ToControl, progress);
        double largest = 0;
        for (std::size_t i = 0; i < old.points.size(); ++i)
            largest = std::max(largest, distance(old.points[i], made[0].points[i]));
        return largest;
    }
};

struct FittingDialog::Outcome {
    Outcome(std::span<const Source> sources, const Request& request, const Progress& progress)
    {
        for (const Source& source : sources) {
            const Progress part = partOf(progress, curves.size(), sources.size());
            const std::vector<CurveSpec>& made = curves.emplace_back(request.run(source, notes, stageOf(part, 0, 0.9)));
            deviation = std::max(deviation, request.deviation(source.spec, made, stageOf(part, 0.9, 1)));
            points.first += source.spec.points.size();
            inflections.first += inflectionsOf(Curve(source.spec)).size();
            if (source.smallestRadius && request.operation != Operation::Offset) {
                curvatures = {std::max(curvatures.first, tightestCurvatureOf(source.spec)),
                              std::max(curvatures.second, tightestCurvatureOf(made[0]))};
                if (request.operation != Operation::Fair && tightestCurvatureOf(made[0]) * *source.smallestRadius > 1)
                    notes.append(tr("That is tighter than the bend limit."));
            }
            for (const CurveSpec& spec : made) {
                points.second += spec.points.size();
                inflections.second += inflectionsOf(Curve(spec)).size();
            }
        }
    }

    std::vector<std::vector<CurveSpec>> curves; ///< By source.
    QStringList notes;
    double deviation = 0;
    std::pair<std::size_t, std::size_t> points; ///< Before and after.
    std::pair<std::size_t, std::size_t> inflections;
    std::pair<double, double> curvatures; ///< Of those that have a bend limit.
};

FittingDialog::FittingDialog(Workspace& workspace, Operation operation, QWidget* parent)
    : WorkingDialog(workspace,
                    QStringList{tr("Simplify"), tr("Fair"), tr("Resample"), tr("Offset"),
                                tr("Convert to Control Points")}[static_cast<int>(operation)],
                    parent),
      m_operation(operation)
{
    const Document& document = workspace.document();
    const Selection& selection = workspace.selection();
    std::vector<Source> sources;
    std::vector<SolvedCurve> ghosts;
    Box bounds;
    for (const CurveId id : selection.editableCurves()) {
        // One point is selected after most edits, and fairing it alone is hardly what is meant.
        const std::span<const std::size_t> points =
            selection.pointsOf(id).size() > 1 ? selection.pointsOf(id) : std::span<const std::size_t>();
        sources.push_back({id,
                           document.spec(id),
                           {points.begin(), points.end()},
                           smallestRadiusIn(document.unit(), document.appearance(id))});
        ghosts.push_back(document.solved(id));
        bounds.add(document.solved(id).tightBounds());
    }
    m_sources = std::make_shared<const std::vector<Source>>(std::move(sources));
    if (operation != Operation::Offset)
        workspace.analysis().setGhosts(std::move(ghosts));
    addFields(bounds.size() > 0 ? bounds.size() : 1);

    start();
}

FittingDialog::~FittingDialog()
{
    workspace().analysis().setGhosts({});
}

void FittingDialog::followSource()
{
    m_follows->setChecked(true);
}

void FittingDialog::addFields(double size)
{
    const QString unit = symbolOf(workspace().document().unit());
    if (m_operation == Operation::Resample) {
        m_mode = makeCombo(tr("Resample by"));
        m_mode->addItems({tr("points"), tr("%1 apart").arg(unit)});
        m_amount =
            addLength(tr("Resample to"), tr("The new points are evenly spaced along the curve, from corner to corner."),
                      40, m_mode);
        m_amount->setQuantity([this] {
            return m_mode->currentIndex() == 1 ? Quantity::length(workspace().document().unit()) : Quantity();
        });
        m_amount->setAccepted(
            [this](double value) { return value > 0 && (m_mode->currentIndex() == 1 || value == std::floor(value)); });
        connect(m_mode, &QComboBox::activated, this, [this, size](int index) {
            m_amount->setValue(index == 0 ? 40 : roundNumberAbove(size / 30));
            restart();
        });
    } else if (m_operation == Operation::Offset) {
        m_amount = addLength(tr("Distance"), tr("A negative one goes to the other side."), roundNumberAbove(size / 80));
        m_amount->setAccepted(isNotZero);
        addSides();
        m_corners = addChoice(tr("Corners"), {tr("Round"), tr("Mitred")}, tr("A mitre keeps an outer corner sharp."));
        m_tolerance = addLength(tr("Tolerance"), tr("How far the new curve may be from the exact offset."), {});
        m_tolerance->allowBlank(tr("Automatic"));
        m_follows = new QCheckBox(tr("Follow the source"));
        m_follows->setToolTip(tr("The offset is worked out anew whenever its source is edited."));
        form().addRow(QString(), m_follows);
        connect(m_follows, &QCheckBox::toggled, this, [this] { restart(); });
        form().addRow(makeHint(tr("For a kerf, use the option of Export instead.")));
    } else if (m_operation == Operation::ToControl) {
        m_amount = addLength(tr("Tolerance"), tr("How far the new curve may be from the old one."),
                             roundNumberAbove(size / 2500));
        QStringList degrees;
        const int highest = std::ranges::find(methods(), true, &MethodInfo::isSteered)->highestDegree;
        for (int degree = 1; degree <= highest; ++degree)
            degrees.append(QString::number(degree));
        m_degree = addChoice(tr("Degree"), degrees, tr("Most programs expect 3. Higher is smoother."));
        m_degree->setCurrentIndex(2);
    } else {
        const bool fairs = m_operation == Operation::Fair;
        m_amount = addLength(tr("Tolerance"),
                             fairs ? tr("How far each point may move.")
                                   : tr("How far the new curve may be from each of the old points."),
                             roundNumberAbove(size / 2500));
        if (fairs && std::ranges::any_of(*m_sources, [](const Source& source) { return !source.selected.empty(); }))
            form().addRow(makeHint(tr("Only the selected points move.")));
        if (fairs &&
            std::ranges::any_of(*m_sources, [](const Source& source) { return source.smallestRadius.has_value(); }))
            addAims(size);
    }
}

void FittingDialog::addAims(double size)
{
    m_aim = addChoice(tr("Aim"), {tr("Even out the whole curve"), tr("Only open tight bends")},
                      tr("Either way, bends under the limit are opened as far as the tolerance allows."));
    const auto isTight = [this](const Source& source) {
        return !workspace().document().solved(source.id).tightParts().empty();
    };
    // Opening a bend takes only what it needs, so it can be offered more.
    const auto offerTolerance = [this, size](int aim) {
        m_amount->setValue(roundNumberAbove(size / (aim == 0 ? 2500 : 40)));
    };
    m_aim->setCurrentIndex(std::ranges::any_of(*m_sources, isTight) ? 1 : 0);
    offerTolerance(m_aim->currentIndex());
    connect(m_aim, &QComboBox::activated, this, [this, offerTolerance](int aim) {
        offerTolerance(aim);
        restart();
    });
}

void FittingDialog::addSides()
{
    const auto loops = static_cast<std::size_t>(
        std::ranges::count_if(*m_sources, [](const Source& source) { return isLoop(source.spec.settings); }));
    const QStringList sides = loops == m_sources->size() ? QStringList{tr("Outside"), tr("Inside")}
                              : loops == 0
                                  ? QStringList{tr("Left, going from the start"), tr("Right, going from the start")}
                                  : QStringList{tr("Outside, or left if open"), tr("Inside, or right if open")};
    m_side = addChoice(tr("Side"), sides);
    if (std::ranges::any_of(*m_sources, endsMeet, &Source::spec))
        form().addRow(makeHint(tr("A curve is open, though its ends meet. Part → Join closes it.")));
}

CatchUp::Work FittingDialog::prepare()
{
    const Request request{m_operation,
                          amount(),
                          m_tolerance ? m_tolerance->value() : std::nullopt,
                          m_mode && m_mode->currentIndex() == 1,
                          m_corners && m_corners->currentIndex() == 1,
                          m_degree ? m_degree->currentIndex() + 1 : 3,
                          m_aim && m_aim->currentIndex() == 1};
    return [this, request, sources = m_sources](const Progress& progress) {
        return [this, outcome = Outcome(*sources, request, progress)] { showOutcome(outcome); };
    };
}

double FittingDialog::amount() const
{
    return m_amount->number() * (m_side && m_side->currentIndex() == 1 ? -1 : 1);
}

void FittingDialog::showOutcome(const Outcome& outcome)
{
    std::vector<CurveId> added;
    const bool shown = showResult([&](Edit& edit) {
        for (std::size_t i = 0; i < m_sources->size(); ++i) {
            const CurveId id = (*m_sources)[i].id;
            Appearance appearance = edit.document().appearance(id);
            // The list names the source of a live offset anyway, and its distance may change.
            appearance.name = m_follows && m_follows->isChecked()
                                  ? edit.document().newAppearance(tr("Offset")).name
                                  : tr("%1, offset %2").arg(appearance.name, shownNumber(amount()));
            if (appearance.layer == LayerId{})
                appearance.color = edit.document().newAppearance().color;
            const std::vector<CurveSpec>& made = outcome.curves[i];
            if (m_operation == Operation::Fair)
                edit.setSpec(id, made[0]);
            else if (m_operation != Operation::Offset)
                edit.replaceSpec(id, made[0]);
            for (std::size_t piece = 0; piece < made.size() && m_operation == Operation::Offset; ++piece) {
                const LiveOffset rule{id,    amount(),   m_corners->currentIndex() == 1, m_tolerance->value(),
                                      piece, made.size()};
                added.push_back(
                    edit.addCurve({appearance,
                                   made[piece],
                                   {},
                                   {.offset = m_follows->isChecked() ? std::optional(rule) : std::nullopt}}));
            }
        }
    });
    selectWhenAccepted(added);

    if (shown)
        showSummary(outcome);
}

void FittingDialog::showSummary(const Outcome& outcome)
{
    const QString side = m_side && m_amount->number() < 0
                             ? tr("Negative, so: %1\n").arg(m_side->itemText(amount() < 0 ? 1 : 0))
                             : QString();
    const Unit unit = workspace().document().unit();
    const auto [before, after] = outcome.curvatures;
    const QString radii =
        before > 0 && after > 0
            ? tr("\nMin radius: %1 → %2").arg(shownNumber(1 / before, 4), shownLength(1 / after, unit, 4))
            : QString();
    showStatus(side +
                   tr("Points: %1 → %2\nInflections: %3 → %4\nLargest deviation: %5")
                       .arg(outcome.points.first)
                       .arg(outcome.points.second)
                       .arg(outcome.inflections.first)
                       .arg(outcome.inflections.second)
                       .arg(shownLength(outcome.deviation, unit, 3)) +
                   radii + (outcome.notes.isEmpty() ? QString() : u'\n' + outcome.notes[0]),
               true);
}

} // namespace batten
