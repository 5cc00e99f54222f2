#pragma once

#include "document/guides.h"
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
    bool snapsToGrid = false;
    bool snapsToPoints = true;
    bool snapsToCurves = false;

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

    /// As Document::edit() and Document::preview(), but an Error becomes a notice. They return whether all went well.
    bool edit(const QString& title, const Document::Recipe& recipe);
    bool preview(const QString& title, const Document::Recipe& recipe);
    /// Adds the curves as one undo step, and selects them.
    bool addCurves(const QString& title, std::vector<DrawnCurve> curves);

    /// Tells the user, without interrupting.
    void notify(const QStringList& lines);

signals:
    void viewChanged();
    void noticed(const QStringList& lines);

private:
    Document m_document;
    Selection m_selection;
    Analysis m_analysis;
    ViewOptions m_view;
};

} // namespace batten
