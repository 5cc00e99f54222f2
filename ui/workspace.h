#pragma once

#include "document/selection.h"

#include <QStringList>

namespace batten {

/// What the canvas shows besides the curves, and what the cursor snaps to. Not part of the document.
struct ViewOptions {
    bool points = true;
    bool polygons = true;
    bool grid = true;
    bool snapsToGrid = false;
    bool snapsToPoints = true;
    bool snapsToCurves = false;

    friend bool operator==(const ViewOptions&, const ViewOptions&) = default;
};

/// All that the views and tools of one window share.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr) : QObject(parent), m_selection(m_document) {}

    Document& document() { return m_document; }
    const Document& document() const { return m_document; }
    Selection& selection() { return m_selection; }
    const Selection& selection() const { return m_selection; }
    const ViewOptions& view() const { return m_view; }
    void setView(const ViewOptions& view);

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
    ViewOptions m_view;
};

} // namespace batten
