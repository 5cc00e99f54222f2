#include "formats/dxf/dxf.h"

#include "document/text.h"
#include "formats/dxf/dxf_colors.h"
#include "formats/dxf/dxf_shapes.h"
#include "formats/dxf/dxf_units.h"
#include "formats/skipped.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

#include <set>

namespace batten {
namespace {

constexpr int byBlock = 0;
constexpr int byLayer = 256;

/// A shape, or an INSERT of a block.
struct Item {
    std::size_t line = 0;
    QString type;
    QString name;
    QString layer;
    int color = byLayer;
    std::optional<QRgb> trueColor{};
    std::optional<DxfShape> shape{};
    QString block{};
    Affine frame{}; ///< In which the copies stand in rows and columns.
    Vec2 scale{};
    Vec2 spacing{};
    std::size_t columns = 1;
    std::size_t rows = 1;
};

struct Block {
    Vec2 base;
    std::vector<Item> items;
    enum class State { New, Open, Done } state = State::New;
    std::size_t points = 0; ///< Once its INSERTs are expanded.
    int height = 0;
};

class DxfReader {
    Q_DECLARE_TR_FUNCTIONS(Dxf)

public:
    DxfReader(std::string_view text, const ReadOptions& options) : m_scanner(text), m_options(options) {}

    ReadResult read()
    {
        DxfRecord record;
        for (std::size_t count = 0; m_scanner.next(record); ++count) {
            if (count % 256 == 0)
                report(m_options.progress, 0.6 * m_scanner.fractionRead());
            take(record);
        }
        if (m_section == "ENTITIES" || m_section == "BLOCKS")
            fail(tr("The DXF is damaged: it ends at line %1, in the middle of a section.")
                     .arg(record.groups.empty() ? record.line : record.groups.back().line));
        const double factor = m_units.settle(m_options, m_result);
        survey(m_model, 0, 0);
        place(m_model, Affine::scaling(factor, factor), nullptr);
        connectDots();
        dropUnusedStandardLayers();
        if (m_flattened)
            m_result.notes.append(tr("The drawing is not flat, and was read as seen from above."));
        if (m_unevenSplines > 0)
            m_result.notes.append(tr("%1 of the splines could not keep control points, which needs even knots, no "
                                     "weights, and ends that are clamped or closed.")
                                      .arg(m_unevenSplines));
        m_result.notes += m_skipped.notes();
        if (m_result.drawing.curves.empty())
            fail((QStringList(tr("The DXF has no line, arc or spline.")) + m_skipped.notes()).join(u' '));
        return std::move(m_result);
    }

private:
    void take(const DxfRecord& record)
    {
        if (m_polyline && record.type == "VERTEX") {
            if (!attempt("POLYLINE", m_polyline->line, [&] { addVertex(record, *m_polyline); }))
                m_polyline.reset();
            return;
        }
        if (const std::optional<DxfRecord> polyline = std::exchange(m_polyline, std::nullopt))
            attempt("POLYLINE", polyline->line, [&] { addEntity(*polyline); });
        attempt(toQString(record.type), record.line, [&] { takeWhole(record); });
    }

    bool attempt(const QString& type, std::size_t line, const std::function<void()>& work)
    {
        return m_skipped.attempt(work, [&](const QString& message) {
            return tr("Skipped the %2 at line %1. %3").arg(line).arg(type.left(40), message);
        });
    }

    void takeWhole(const DxfRecord& record)
    {
        if (record.type == "SECTION" || record.type == "ENDSEC") {
            m_section = record.type == "SECTION" ? record.text(2) : QString();
            m_target = m_section == "ENTITIES" ? &m_model : nullptr;
            m_units.read(record);
        } else if (record.type == "LAYER") {
            addLayer(record);
        } else if (record.type == "BLOCK" || record.type == "ENDBLK") {
            m_target = nullptr;
            if (const Vec2 base = record.point(10); record.type == "BLOCK") {
                m_target = &m_blocks[record.text(2).toUpper()];
                m_target->base = base;
            }
        } else if (record.type == "POLYLINE") {
            m_polyline = record;
            std::erase_if(m_polyline->groups, [](const DxfGroup& group) {
                return group.code == 10 || group.code == 20 || group.code == 42;
            });
        } else if (record.type != "SEQEND" && record.type != "VERTEX") {
            addEntity(record);
        }
    }

    static void addVertex(const DxfRecord& vertex, DxfRecord& polyline)
    {
        if (vertex.hasFlag(16)) // A control point of the frame, which is not on the line.
            return;
        for (const int code : {10, 20, 30, 42}) { // In this order, whatever the file's.
            if (const DxfGroup* group = vertex.find(code))
                polyline.groups.push_back(*group);
        }
        requireWithinPointLimit(polyline.groups.size() / 5);
    }

    void addLayer(const DxfRecord& entry)
    {
        const int index = std::abs(entry.integer(62, 7));
        const QColor color =
            entry.find(420) ? QColor::fromRgb(static_cast<QRgb>(entry.integer(420))) : colorOfIndex(index);
        Layers& layers = m_result.drawing.layers;
        const LayerId id = layerNamed(entry.text(2), entry.ownName());
        layers.replace({id, layers.find(id)->name, color, entry.integer(62) >= 0 && !entry.hasFlag(1), entry.hasFlag(4),
                        false, indexWorthKeeping(color, index)});
        if (entry.hasFlag(1))
            m_frozen.insert(id);
    }

    /// Makes it if it is new, as an entity may be on a layer that the table lacks.
    LayerId layerNamed(const QString& name, const QString& fullName = {})
    {
        const QString own = name.isEmpty() ? "0" : name;
        LayerId& id = m_layerIds[own.toUpper()];
        Layers& layers = m_result.drawing.layers;
        if (id == LayerId{})
            id = layers.add({.name = layers.freeName(fullName.isEmpty() ? own : fullName), .color = colorOfIndex(7)});
        return id;
    }

    /// Every DXF has these two, whether or not anyone wanted them.
    void dropUnusedStandardLayers()
    {
        Drawing& drawing = m_result.drawing;
        std::vector<Layer> layers = drawing.layers.all();
        std::erase_if(layers, [&](const Layer& layer) {
            return (layer.id == m_layerIds.value("0") || layer.id == m_layerIds.value("DEFPOINTS")) &&
                   std::ranges::none_of(drawing.curves,
                                        [&](const DrawnCurve& curve) { return curve.appearance.layer == layer.id; });
        });
        drawing.layers = Layers(std::move(layers));
    }

    void addEntity(const DxfRecord& entity)
    {
        if (!m_target)
            return;
        if (entity.integer(67) == 1 || entity.integer(60) == 1) {
            m_skipped.add(entity.integer(67) == 1 ? tr("in paper space") : tr("hidden"));
            return;
        }
        Item item{entity.line, toQString(entity.type), entity.ownName(), entity.text(8), entity.integer(62, byLayer)};
        if (entity.find(420))
            item.trueColor = static_cast<QRgb>(entity.integer(420));
        if (entity.type == "INSERT") {
            item.block = entity.text(2).toUpper();
            item.frame = planeOf(entity) * Affine::translation(entity.point(10)) * Affine::rotation(entity.number(50));
            item.scale = {entity.number(41, 1), entity.number(42, 1)};
            item.spacing = {entity.number(44), entity.number(45)};
            item.columns = static_cast<std::size_t>(std::max(entity.integer(70), 1));
            item.rows = static_cast<std::size_t>(std::max(entity.integer(71), 1));
        } else if (item.shape = chosenShapeOf(entity); item.shape) {
            requireWithinPointLimit(m_pointsRead += item.shape->pointCount());
            const std::vector<double> heights = entity.numbers(30);
            m_flattened =
                m_flattened || entity.point(210) != Vec2{} ||
                (entity.type == "LINE" && entity.number(30) != entity.number(31)) ||
                std::ranges::any_of(heights, [&](double z) { return std::abs(z - heights.back()) > 1e-9 && z != 0; });
        } else {
            m_skipped.add(item.type);
            return;
        }
        m_target->items.push_back(std::move(item));
    }

    std::optional<DxfShape> chosenShapeOf(const DxfRecord& entity)
    {
        const bool wasSteered = std::ranges::count(entity.ownData(), dxfSteeredCode, &DxfGroup::code) > 0;
        std::optional<CurveSpec> steered = controlCurveIn(entity);
        m_result.hasControlPoints = m_result.hasControlPoints || (steered && !wasSteered);
        if (steered && (wasSteered || m_options.keepsControlPoints))
            return DxfShape{std::move(*steered)};
        m_unevenSplines += m_options.keepsControlPoints && entity.type == "SPLINE" ? 1 : 0;
        return shapeOf(entity);
    }

    /// Counts before anything is expanded, and drops the INSERTs that would draw nothing.
    void survey(Block& block, int depth, std::size_t line)
    {
        if (depth + block.height > nestingLimit)
            fail(tr("The INSERT at line %1 is nested deeper than the limit of 256.").arg(line));
        if (std::exchange(block.state, Block::State::Open) == Block::State::New) {
            std::erase_if(block.items, [&](const Item& item) {
                const std::size_t each = item.shape ? item.shape->pointCount() : surveyInserted(item, block, depth);
                requireWithinPointLimit(each > 0 ? item.rows * item.columns : 0);
                requireWithinPointLimit(block.points += each * item.rows * item.columns);
                return each == 0;
            });
        }
        block.state = Block::State::Done;
    }

    std::size_t surveyInserted(const Item& insert, Block& owner, int depth)
    {
        const auto found = m_blocks.find(insert.block);
        if (found == m_blocks.end()) {
            m_skipped.add(tr("INSERT of a block that is not in the file"));
            return 0;
        }
        if (found->second.state == Block::State::Open) {
            m_skipped.addFault(
                tr("Skipped the INSERT at line %1. It puts a block inside itself, in a cycle.").arg(insert.line));
            return 0;
        }
        survey(found->second, depth + 1, insert.line);
        owner.height = std::max(owner.height, found->second.height + 1);
        return found->second.points;
    }

    /// `outer` is the look of the INSERT that places the block.
    void place(const Block& block, const Affine& map, const Appearance* outer)
    {
        for (const Item& item : block.items) {
            const Appearance appearance = appearanceOf(item, outer);
            if (item.shape) {
                attempt(item.type, item.line, [&] { addShape(item, *item.shape, appearance, map); });
                continue;
            }
            const Block& inner = m_blocks.at(item.block);
            for (std::size_t row = 0; row < item.rows; ++row) {
                for (std::size_t column = 0; column < item.columns; ++column) {
                    const Vec2 cell{static_cast<double>(column) * item.spacing.x,
                                    static_cast<double>(row) * item.spacing.y};
                    place(inner,
                          map * item.frame * Affine::translation(cell) * Affine::scaling(item.scale.x, item.scale.y) *
                              Affine::translation(-inner.base),
                          &appearance);
                }
            }
        }
    }

    Appearance appearanceOf(const Item& item, const Appearance* outer)
    {
        const Layers& layers = m_result.drawing.layers;
        const bool ownLayer = !item.layer.isEmpty() && item.layer != "0"; // Layer 0 takes on that of the INSERT.
        Appearance appearance = outer ? *outer : Appearance{.color = {}};
        if (ownLayer || !outer)
            appearance.layer = layerNamed(item.layer);
        appearance.name = !item.name.isEmpty() ? item.name
                          : ownLayer           ? layers.find(appearance.layer)->name
                                               : appearance.name;
        if (outer && outer->layer != appearance.layer) {
            appearance.visible = appearance.visible && !m_frozen.contains(outer->layer);
            appearance.colorIndex = outer->color ? outer->colorIndex : layers.find(outer->layer)->colorIndex;
            appearance.color = layers.lookOf(*outer).color;
        }
        if (item.trueColor)
            appearance.color = QColor::fromRgb(*item.trueColor);
        else if (item.color != byBlock)
            appearance.color =
                item.color > 0 && item.color < byLayer ? std::optional(colorOfIndex(item.color)) : std::nullopt;
        if (item.trueColor || item.color != byBlock)
            appearance.colorIndex = appearance.color ? indexWorthKeeping(*appearance.color, item.color) : 0;
        return appearance;
    }

    void addDot(const Appearance& appearance, Vec2 position)
    {
        if (!isWithinLimit(position))
            fail(tr("A coordinate is past the limit of 1e100."));
        ++m_dotCount;
        if (!isShown(appearance) || appearance.layer == m_layerIds.value("DEFPOINTS")) // Those of dimensions.
            return;
        const auto [entry, isNew] = m_dotsOfLayer.try_emplace(appearance.layer, m_dots.size());
        if (isNew)
            m_dots.push_back({appearance});
        m_dots[entry->second].spec.points.push_back(position);
        m_allDots.push_back(position);
    }

    bool isShown(const Appearance& appearance) const { return m_result.drawing.layers.lookOf(appearance).visible; }

    /// If nothing else shows, the POINTs are the drawing: a curve for each layer, unless one has too few.
    void connectDots()
    {
        std::vector<DrawnCurve>& curves = m_result.drawing.curves;
        const bool hasOthers = std::ranges::any_of(curves, [&](const DrawnCurve& c) { return isShown(c.appearance); });
        const qsizetype used = hasOthers || m_allDots.size() < 2 ? 0 : std::ssize(m_allDots);
        if (m_dotCount > used)
            m_skipped.add("POINT", m_dotCount - used);
        if (used == 0)
            return;
        if (std::ranges::any_of(m_dots, [](const DrawnCurve& curve) { return curve.spec.points.size() < 2; }))
            m_dots = {{m_dots[0].appearance, {m_allDots}}};
        curves.insert(curves.end(), m_dots.begin(), m_dots.end());
        m_result.notes.append(tr("The drawing has only POINTs, so they were connected in the order of the file."));
    }

    void addShape(const Item& item, const DxfShape& shape, const Appearance& appearance, const Affine& map)
    {
        if (const Vec2* dot = std::get_if<Vec2>(&shape.geometry)) {
            addDot(appearance, map(*dot));
            return;
        }
        std::optional<CurveSpec> spec = shape.placed(map);
        requireWithinPointLimit(m_placed += spec ? spec->points.size() : 0);
        report(m_options.progress,
               0.6 + 0.4 * std::min(static_cast<double>(m_placed) / static_cast<double>(m_model.points), 1.0));
        if (spec)
            m_result.drawing.curves.push_back({appearance, std::move(*spec)});
        else
            m_skipped.add(tr("%1 of no length").arg(item.type));
    }

    DxfScanner m_scanner;
    const ReadOptions& m_options;
    QString m_section;
    std::optional<DxfRecord> m_polyline;
    Block m_model;
    Block* m_target = nullptr;
    std::map<QString, Block> m_blocks;
    QHash<QString, LayerId> m_layerIds; ///< By their names in the file, in upper case.
    std::set<LayerId> m_frozen;
    DxfUnits m_units;
    std::vector<DrawnCurve> m_dots; ///< The POINTs that show, by layer.
    std::map<LayerId, std::size_t> m_dotsOfLayer;
    std::vector<Vec2> m_allDots;
    qsizetype m_dotCount = 0;
    bool m_flattened = false;
    qsizetype m_unevenSplines = 0;
    std::size_t m_pointsRead = 0;
    std::size_t m_placed = 0;
    Skipped m_skipped;
    ReadResult m_result;
};

} // namespace

bool isDxf(QByteArrayView head)
{
    static const QRegularExpression start(R"(\A\s*(999[ \t]*[\r\n]+[^\r\n]*\s+){0,50}0[ \t]*[\r\n]+\s*SECTION\s)");
    return start.match(QString::fromLatin1(head.first(std::min<qsizetype>(head.size(), 4096)))).hasMatch();
}

ReadResult readDxf(const QByteArray& utf8, const ReadOptions& options)
{
    return DxfReader({utf8.constData(), static_cast<std::size_t>(utf8.size())}, options).read();
}

} // namespace batten
