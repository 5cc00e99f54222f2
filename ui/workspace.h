#pragma once

#include "document/guides.h"
#include "document/remarks.h"
#include "document/selection.h"
#include "ui/analysis/analysis.h"

#include <QStringList>

namespace batten {

/// What the canvas shows besides the curves, and what the cursor snaps to. Not part of the document.
struct ViewOptions {
    bool points = true;
    bool polygons = true;
    bool deBoor = false; ///< Rather than Bézier polygons.
    bool grid = true;
    bool comb = false;
    double combScale = 1;
    bool marks = false;
    bool residuals = true;
    bool compares = false;
    bool joins = false; ///< How smoothly curves meet.
    bool snapsToGrid = false;
    bool snapsToPoints = true;
    bool snapsToCurves = false;
    bool snapsToCenters = true;
    bool snapsToMidpoints = true;
    bool snapsToQuadrants = true;
    bool snapsToCrossings = true;
    bool snapsToTangents = true;
    bool snapsToPerpendiculars = true;

    PolygonKind polygonKind() const { return deBoor ? PolygonKind::DeBoor : PolygonKind::Bezier; }
};

/// All that the views and tools of one window share.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    Document& document() { return m_document; }
    const Document& document() const { return m_document; }
    Selection& selection() { return m_selection; }
    const Selection& selection() const { return m_selection; }
    Analysis& analysis() { return m_analysis; }
    const Analysis& analysis() const { return m_analysis; }
    const ViewOptions& view() const { return m_view; }
    template <class T>
    void setOption(T ViewOptions::*option, T value)
    {
        if (std::exchange(m_view.*option, value) != value)
            emit viewChanged();
    }

    /// The line about which the curve that the pen is to draw next is symmetric.
    const std::optional<MirrorLine>& nextAxis() const { return m_nextAxis; }
    void setNextAxis(std::optional<MirrorLine> axis);

    /// As Document::edit() and Document::preview(), but an Error becomes a notice. They return whether all went well.
    bool edit(const QString& title, const Document::Recipe& recipe);
    bool preview(const Gesture& gesture, const Document::Recipe& recipe);
    /// Adds the curves as one undo step, and selects them.
    bool addCurves(const QString& title, std::vector<DrawnCurve> curves);

    /// The same for curves with layers of their own. Its units must be the document's.
    bool addDrawing(const QString& title, Drawing drawing);

    /// The layer that new curves go on: that of the current curve, or the one chosen since. Null if there is none.
    const Layer* activeLayer() const { return m_document.layers().find(m_activeLayer); }
    void setActiveLayer(LayerId id);
    /// For a new curve on the active layer; or, with a notice, on none if that is hidden or locked.
    Appearance newAppearance(const QString& noun = {});

    /// Tells the user, without interrupting.
    void notify(const QStringList& lines);
    /// The same, and flags the places on the canvas.
    void report(const Remarks& remarks);

signals:
    void viewChanged();
    void activeLayerChanged();
    void noticed(const QStringList& lines);

private:
    Document m_document;
    Selection m_selection;
    Analysis m_analysis;
    ViewOptions m_view;
    std::optional<MirrorLine> m_nextAxis;
    LayerId m_activeLayer{};
};

} // namespace batten
