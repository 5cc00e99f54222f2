#pragma once

#include "document/changes.h"

#include <functional>

namespace batten {

class Document;

/// The means to change a Document, handed to a recipe. Each call shows in the document's specs at once; the curves
/// are solved when the recipe has ended, and those that follow them are rewritten then.
///
/// A change to one side of a symmetric curve is made to the other at once, so the indices of its points may differ from
/// those that the caller gave them.
class Edit {
public:
    const Document& document() const { return m_document; }

    /// Costs only as much as the points that it moves. `indices` are sorted. A matched end slides along its source, or
    /// takes that one's end with it; a live offset stays where it is.
    void movePoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions);
    /// No joint makes the point smooth.
    void setJoint(CurveId id, std::size_t point, std::optional<Joint> joint);
    /// Makes a span a line or an arc.
    void setBulge(CurveId id, std::size_t span, double bulge);
    /// Without one, the curve turns the short way there.
    void setTurn(CurveId id, std::size_t point, std::optional<double> degrees);
    void setSettings(CurveId id, Settings settings);
    /// Stores only what differs. A relation that cannot hold for the new spec is released, with a note.
    void setSpec(CurveId id, const CurveSpec& spec);
    void setAppearance(CurveId id, Appearance appearance);
    /// The same for a spec that is no edit of one side, as after a cut: the curve stays symmetric only if that is.
    /// A match stays with its place: on the end that is there, or on that of a piece which the edit adds.
    void replaceSpec(CurveId id, const CurveSpec& spec);
    /// Maps whole curves, with their mirror lines, and with the distance of each offset whose source is among them.
    void transform(std::span<const CurveId> ids, const Affine& map);
    /// Throws Error unless they are sound. With none, it releases the curve, which keeps its shape.
    void setRelations(CurveId id, Relations relations);
    /// A new spec, and the relations that it has.
    void setSpec(CurveId id, const CurveSpec& spec, Relations relations);
    /// Under a new id. On top, unless a position in curveIds() is given.
    CurveId addCurve(DrawnCurve curve, std::optional<std::size_t> position = {});
    /// Under new ids, by which they then follow each other.
    std::vector<CurveId> addCurves(std::vector<DrawnCurve> curves);
    /// Adds the curves, and those of their layers whose names are new. The units must be the document's, except that a
    /// graph makes one of a document without curves.
    std::vector<CurveId> addDrawing(Drawing drawing);
    void removeCurve(CurveId id);
    void setOrder(std::vector<CurveId> order);
    /// Leaves the coordinates as they are. The axes count only without a unit.
    void setUnit(Unit unit, const Axes& axes = {});
    void setBackdrop(std::optional<Backdrop> backdrop);
    /// The curves of a layer that is left out are then on none. They keep its colour, and are hidden unless it was
    /// exported.
    void setLayers(Layers layers);
    void setPage(std::optional<Box> page);
    void setLastKerf(std::optional<double> kerf);

private:
    friend class Document;
    friend class Following;

    /// What was done to a curve, as far as it matters to relations.
    struct Touch {
        bool isNew = false;
        bool isRenumbered = false;     ///< Or reversed.
        bool isRewritten = false;      ///< By the recipe itself, rather than by a relation.
        std::array<bool, 2> hasSlid{}; ///< By Side. Of an offset, that it was to be moved.
    };

    explicit Edit(Document& document) : m_document(document) {}
    void perform(Change change);
    /// These two heed no relation.
    void putPoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions);
    void putSpec(CurveId id, const CurveSpec& spec);
    /// Through setSpec() if the curve is symmetric or an offset. Returns whether it is.
    bool changeIfRelated(CurveId id, const std::function<void(CurveSpec&)>& change);
    void moveRelatedPoints(CurveId id, std::vector<std::size_t> indices, std::vector<Vec2> positions);
    void setRelatedSpec(CurveId id, CurveSpec spec, bool mirrorsEdit = true);
    /// Has the end of its source follow a matched end that the recipe has moved, or else has it slide.
    void dragMatchedEnd(CurveId id, Side side);
    void note(CurveId id, const QString& text);

    Document& m_document;
    std::map<CurveId, Touch> m_touched;
    /// A match whose end was cut off.
    struct Orphan {
        CurveId curve{};
        Vec2 end;
        EndMatch match;
    };

    std::vector<Orphan> m_orphans;
    bool m_isFollowing = false; ///< The recipe has ended.
};

} // namespace batten
