#pragma once

#include "document/document.h"

#include <QCoreApplication>

namespace batten {

/// Ends an edit by rewriting each curve that follows one which the edit has touched, sources first.
class Following {
    Q_DECLARE_TR_FUNCTIONS(Relations)

public:
    /// With `mayLag`, a slow offset is left to catch up.
    Following(Edit& edit, bool mayLag);

    /// Throws Error, with the curves' names, if they follow each other in a cycle.
    void run();
    /// Has run() look at every relation of the document.
    static void touchAll(Edit& edit);

private:
    std::vector<CurveId> sourcesFirst() const;
    [[noreturn]] void refuseCycle(const std::map<CurveId, std::size_t>& waiting) const;
    const Edit::Touch* touchOf(CurveId id) const;

    /// Hands each match whose end was cut off to the new curve that has that end.
    void adoptOrphans();
    void followOffset(CurveId id, Relations& relations);
    /// On which side of its source an open offset now lies.
    double sideOf(CurveId id, CurveId source);
    void followMatches(CurveId id, Relations& relations);
    /// Returns why the end could not be moved, if so.
    QString tryToMeet(CurveId id, Side side, const EndMatch& match);
    /// The anchor at the place that is nearest to the curve's end.
    Anchor anchorAnew(CurveId id, Side side, const Anchor& old, bool hasSlid);
    void meetPose(CurveId id, Side side, const Pose& pose, const EndMatch& match);
    QString problemOf(CurveId id, Side side, const EndMatch& match);

    Edit& m_edit;
    Document& m_document;
    bool m_mayLag;
};

/// Meets the relations of a drawing that was read or changed outside a Document, after `change` has been done to each
/// curve that is no live offset. Returns notes, also on each relation that is not met. Throws Error for a cycle.
QStringList meetRelations(Drawing& drawing, const std::function<CurveSpec(const DrawnCurve&)>& change = {});

} // namespace batten
