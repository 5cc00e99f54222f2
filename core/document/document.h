#pragma once

#include "document/edit.h"
#include "document/history.h"
#include "document/offset_cache.h"
#include "document/solved_curve.h"

#include <QObject>

#include <functional>
#include <set>
#include <unordered_map>

namespace batten {

/// One drag, typed value or dialog, whose previews replace each other. Copies are the same gesture; two that were made
/// apart never are, whatever their titles.
class Gesture {
public:
    /// `title` names its undo step.
    explicit Gesture(const QString& title) : m_title(std::make_shared<const QString>(title)) {}

    const QString& title() const { return *m_title; }
    friend bool operator==(const Gesture&, const Gesture&) = default;

private:
    std::shared_ptr<const QString> m_title;
};

/// What happened to one curve.
struct CurveEvent {
    bool appearance = false;
    bool shape = false; ///< Points, spans or settings changed.
    bool settings = false;
    bool renumbered = false; ///< Points were added or removed.
    /// If the solve was local: a box round all that moved, before and after.
    std::optional<Box> region;
};

/// A drawing with its curves solved, ready to be shown. Making one is slow, and may be done on any thread.
struct SolvedDrawing {
    SolvedDrawing() = default;
    explicit SolvedDrawing(Drawing source);

    Drawing drawing;
    std::vector<SolvedCurve> solved;
};

/// The drawing being edited, its solved curves and its undo history. It changes only through an Edit.
class Document : public QObject {
    Q_OBJECT

public:
    using Recipe = std::function<void(Edit&)>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Replaces everything, and forgets the history.
    void reset(SolvedDrawing contents = {});

    Unit unit() const { return m_unit; }
    const Axes& axes() const { return m_axes; }
    const std::optional<Backdrop>& backdrop() const { return m_backdrop; }
    /// From the bottom of the drawing to the top.
    const std::vector<CurveId>& curveIds() const { return m_order; }
    bool contains(CurveId id) const { return m_entries.contains(id); }
    const CurveSpec& spec(CurveId id) const { return m_entries.at(id).curve.spec; }
    const Appearance& appearance(CurveId id) const { return m_entries.at(id).curve.appearance; }
    const Relations& relations(CurveId id) const { return m_entries.at(id).curve.relations; }
    /// The curves that have any.
    const std::set<CurveId>& relatedIds() const { return m_related; }
    const SolvedCurve& solved(CurveId id) const { return m_entries.at(id).solved; }
    const Layers& layers() const { return m_layers; }
    const std::optional<Box>& page() const { return m_page; }
    std::optional<double> lastKerf() const { return m_lastKerf; }
    Look look(CurveId id) const { return m_layers.lookOf(appearance(id)); }
    bool isEditable(CurveId id) const
    {
        const Look shown = look(id);
        return shown.visible && !shown.locked;
    }
    /// Those of a live offset are neither shown nor picked.
    bool hasOwnPoints(CurveId id) const { return !relations(id).offset; }
    std::size_t pointCount() const;
    /// For a new curve: the name `noun` (by default "Curve") with the lowest number that is free; and the colour of its
    /// `layer`, or without one the next colour.
    Appearance newAppearance(const QString& noun = {}, LayerId layer = {}) const;

    /// A copy of all that a project file holds.
    Drawing drawing() const;
    /// The same, in the memory that `copy` holds already as far as that goes.
    void copyInto(Drawing& copy) const;
    /// Only some curves and their layers, without the backdrop, and following no others.
    Drawing drawing(std::span<const CurveId> ids) const;

    /// Runs `recipe` as one undo step. If it throws, nothing has changed; a lack of memory is an Error too. If it
    /// changes nothing, there is no step.
    void edit(const QString& title, const Recipe& recipe);

    /// Shows what `recipe` does, in place of the last preview. The recipe sees the specs as they were before any
    /// preview; solved() still holds the last preview. A gesture previews at each move, then commits or cancels.
    /// The preview of another gesture is committed first. A live offset that is slow may lag behind a preview.
    void preview(const Gesture& gesture, const Recipe& recipe);
    /// Makes the preview, if there is one, an undo step.
    void commitPreview();
    void cancelPreview();
    bool isPreviewing() const { return m_gesture.has_value(); }

    History& undoStack() { return m_history; }
    bool isModified() const { return !m_history.isClean() || !m_preview.empty(); }

signals:
    /// Whoever holds a copy of its Curve should let go, or the whole must be copied before a part can change.
    void aboutToSolve(batten::CurveId id);
    /// Curves were added, removed or reordered. Comes before any curveChanged() of the same edit.
    void curveListChanged();
    void curveChanged(batten::CurveId id, const batten::CurveEvent& event);
    /// Or the axes.
    void unitChanged();
    void pageChanged();
    void backdropChanged();
    /// Comes after curveListChanged(), and stands in for a curveChanged() of each curve whose look has changed.
    void layersChanged();
    /// Comes last, once for each edit, preview, undo, redo or reset.
    void changed();
    void wasReset();
    /// The preview was committed or cancelled, whether by its owner or because another edit came.
    void previewEnded();
    /// An edit has been committed that released a relation, or did not do all that it was asked to because of one.
    void noted(const QStringList& lines);

private:
    friend class Edit;
    friend class Following;

    struct Entry {
        DrawnCurve curve;
        SolvedCurve solved;
    };

    /// What has been applied to a curve but not yet solved and announced.
    struct Pending {
        CurveEvent event;
        bool needsFullSolve = false;
        std::vector<PointRange> points{};
        bool wasSolvedInFull = false;
    };

    void apply(Change& change);
    void apply(PointMove& change);
    void apply(PointSplice& change);
    void apply(JointChange& change);
    void apply(SettingsChange& change);
    void apply(AppearanceChange& change);
    void apply(RelationsChange& change);
    void apply(PresenceChange& change);
    void apply(OrderChange& change);
    void apply(UnitChange& change);
    void apply(BackdropChange& change);
    void apply(LayersChange& change);
    void apply(PageChange& change);
    void apply(KerfChange& change);
    /// Takes back changes that were applied in this order, and leaves them ready to take that back in turn.
    void revert(std::vector<Change>& changes);
    void dropPreview();
    /// Has the offsets that lag behind the preview catch up: as far as they can at once, or in full.
    void catchUp(bool mayLag);
    /// Solves what is pending of a curve, and leaves it to be announced.
    const SolvedCurve& solveNow(CurveId id);
    void solve(Entry& entry, Pending& pending) const;
    void publish();

    Unit m_unit = Unit::Millimetre;
    Axes m_axes;
    std::optional<Backdrop> m_backdrop;
    Layers m_layers;
    std::optional<Box> m_page;
    std::optional<double> m_lastKerf;
    std::vector<CurveId> m_order;
    std::unordered_map<CurveId, Entry> m_entries;
    std::set<CurveId> m_related;
    std::uint32_t m_nextId = 1;

    std::map<CurveId, Pending> m_pending;
    std::vector<CurveId> m_publishedOrder;
    std::pair<Unit, Axes> m_publishedUnit{Unit::Millimetre, {}};
    bool m_backdropPending = false;
    bool m_layersPending = false;
    std::optional<Box> m_publishedPage;
    std::vector<CurveId> m_heldMetrics; ///< Curves whose preview held a metric or a λ that it should have changed.

    std::optional<Gesture> m_gesture; ///< That of the preview.
    std::vector<Change> m_preview;
    std::uint32_t m_idBeforePreview = 1;
    QStringList m_notes; ///< On the preview.
    OffsetCache m_offsets;

    History m_history;
};

} // namespace batten
