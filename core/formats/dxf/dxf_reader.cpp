#include "formats/dxf/dxf.h"

#include "document/text.h"
#include "formats/dxf/dxf_colors.h"
#include "formats/dxf/dxf_shapes.h"
#include "formats/paths/skipped.h"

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
        const double factor = chooseUnit();
        survey(m_model, 0, 0);
        place(m_model, Affine::scaling(factor, factor), nullptr);
        dropUnusedStandardLayers();
        if (m_flattened)
            m_result.notes.append(tr("The drawing is not flat, and was read as seen from above."));
        m_result.notes += m_skipped.notes();
        if (m_result.drawing.curves.empty())
            fail((QStringList(tr("The DXF has no line, arc or spline.")) + m_skipped.notes()).join(u' '));
        return std::move(m_result);
    }

private:
    void take(const DxfRecord& record)
    {
        if (m_polyline && record.type == "VERTEX") {
            addVertex(record, *m_polyline);
            return;
        }
        if (m_polyline)
            addEntity(*std::exchange(m_polyline, std::nullopt));
        if (record.type == "SECTION" || record.type == "ENDSEC") {
            m_section = record.type == "SECTION" ? record.text(2) : QString();
            m_target = m_section == "ENTITIES" ? &m_model : nullptr;
            const auto variable = std::ranges::find(record.groups, "$INSUNITS", &DxfGroup::value);
            if (record.groups.end() - variable > 1)
                m_unitCode = std::next(variable)->integer();
        } else if (record.type == "LAYER") {
            addLayer(record);
        } else if (record.type == "BLOCK" || record.type == "ENDBLK") {
            m_target = record.type == "BLOCK" ? &m_blocks[record.text(2).toUpper()] : nullptr;
            if (m_target)
                m_target->base = record.point(10);
        } else if (record.type == "POLYLINE") {
            m_polyline = record;
            std::erase_if(m_polyline->groups,
                          [](const DxfGroup& group) { return group.code == 10 || group.code == 20; });
        } else if (record.type != "SEQEND") {
            addEntity(record);
        }
    }

    static void addVertex(const DxfRecord& vertex, DxfRecord& polyline)
    {
        if (vertex.hasFlag(16)) // A control point of the frame, which is not on the line.
            return;
        std::ranges::copy_if(vertex.groups, std::back_inserter(polyline.groups), [](const DxfGroup& group) {
            return group.code == 10 || group.code == 20 || group.code == 30 || group.code == 42;
        });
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
        } else if (item.shape = shapeOf(entity); item.shape) {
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

    /// Returns the factor from the file's numbers to the drawing's.
    double chooseUnit()
    {
        // Millimetres to a unit, by $INSUNITS.
        constexpr std::array sizes{0.0,    25.4,  304.8, 1609344.0, 1.0,  10.0,  1000.0, 1e6, 25.4e-6,
                                   0.0254, 914.4, 1e-7,  1e-6,      1e-3, 100.0, 1e4,    1e5};
        const auto* const own = std::ranges::find(dxfUnitCodes, m_unitCode);
        if (own != dxfUnitCodes.end()) {
            m_result.drawing.unit = static_cast<Unit>(own - dxfUnitCodes.begin());
        } else if (m_unitCode > 0 && m_unitCode < std::ssize(sizes)) {
            m_result.notes.append(tr("Batten does not have the file's units, so they were converted to mm."));
            return sizes[static_cast<std::size_t>(m_unitCode)];
        } else {
            m_result.drawing.unit = m_options.unit.value_or(Unit::Millimetre);
            m_result.statesUnit = false;
            if (!m_options.unit)
                m_result.notes.append(tr("The file does not state its units, so they were taken as mm."));
        }
        return 1;
    }

    /// Counts before anything is expanded, and drops the INSERTs that would draw nothing.
    void survey(Block& block, int depth, std::size_t line)
    {
        if (block.state == Block::State::Open)
            fail(tr("The INSERT at line %1 puts a block inside itself, in a cycle.").arg(line));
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
                addCurve(item, appearance, item.shape->placed(map));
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

    void addCurve(const Item& item, const Appearance& appearance, std::optional<CurveSpec> spec)
    {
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
    int m_unitCode = 0;
    bool m_flattened = false;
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
