#pragma once

#include "document/comparison.h"
#include "document/graphs.h"
#include "document/selection.h"
#include "ui/analysis/catch_up.h"

namespace batten {

/// What is known about the current curve beyond its shape. It trails an edit by however long it takes to work out.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(const Document& document, const Selection& selection);

    /// Null if no solved curve is current.
    const Curve* curve() const;
    /// A copy for a job on another thread; but none while a very large curve is dragged, as the next move would then
    /// have to copy it all.
    std::optional<Curve> snapshot() const;

    const std::optional<Measures>& measures() const { return m_measures; }
    /// Of a function y(x). If its axes have no units, it has only these.
    const std::optional<GraphMeasures>& graphMeasures() const { return m_graphMeasures; }
    /// Whether measures() is about an earlier state of the curve.
    bool isStale() const { return m_stale; }

    enum class Comparing { Nothing, Parametrizations, Methods };
    void setComparing(Comparing comparing);
    const std::vector<Alternative>& alternatives() const { return m_alternatives; }
    /// Whether the overlay has it. Of the many methods, it has at first the current one and those for drawing.
    bool isOverlaid(const Alternative& alternative) const;
    void setOverlaid(Method method, bool overlaid);

    /// Curves as they were before the edit that is being previewed.
    const std::vector<SolvedCurve>& ghosts() const { return m_ghosts; }
    void setGhosts(std::vector<SolvedCurve> ghosts);

    /// Places that the user should look at. They go with the next change to the document.
    const std::vector<Vec2>& flags() const { return m_flags; }
    void setFlags(std::vector<Vec2> flags);

    /// The t that the cursor is on, whether over the curve or over a chart.
    std::optional<double> probe() const { return m_probe; }
    void setProbe(std::optional<double> t);

signals:
    /// A large curve is about to change. While a snapshot of it is held, that means copying it all.
    void snapshotsRecalled();
    /// Another curve is current, its shape changed, or a snapshot can be had again.
    void curveChanged();
    void measuresChanged();
    void alternativesChanged();
    void flagsChanged();
    void probeChanged();

private:
    bool isLarge() const;
    void followSelection();
    void followShape();
    CatchUp::Work prepareMeasures();
    CatchUp::Work prepareComparison();

    const Document& m_document;
    const Selection& m_selection;
    std::optional<CurveId> m_id;
    std::optional<Measures> m_measures;
    std::optional<GraphMeasures> m_graphMeasures;
    bool m_stale = false;
    Comparing m_comparing = Comparing::Nothing;
    std::map<Method, bool> m_overlaid; ///< Those that the user has ticked or unticked.
    std::vector<Alternative> m_alternatives;
    std::vector<SolvedCurve> m_ghosts;
    std::vector<Vec2> m_flags;
    std::optional<double> m_probe;
    CatchUp m_measuring;
    CatchUp m_comparison;
};

} // namespace batten
