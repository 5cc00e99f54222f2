// Two passes. The survey reads each element once, and counts the points that it stands for, so that a file whose
// <use> elements multiply past the limit is refused before any is expanded. Then the shapes are placed.

#include "formats/svg/svg_reader.h"

#include "formats/paths/skipped.h"
#include "formats/svg/svg_shapes.h"
#include "formats/svg/svg_syntax.h"
#include "formats/text/spelling.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <set>

namespace batten {
namespace {

QColor colorFrom(const QString& paint)
{
    static const QRegularExpression rgb(R"(^rgba?\(\s*([\d.]{1,9})(%?)[,\s]+([\d.]{1,9})%?[,\s]+([\d.]{1,9}))");
    const QRegularExpressionMatch match = rgb.match(paint);
    const auto part = [&](int group) {
        return qRound(std::min(match.captured(group).toDouble() * (match.captured(2).isEmpty() ? 1 : 2.55), 255.0));
    };
    const QColor color = match.hasMatch()
                             ? QColor(part(1), part(3), part(4))
                             : QColor::fromString(paint.size() == 9 && paint[0] == u'#' ? paint.left(7) : paint);
    return color.isValid() && color.alpha() > 0 ? color : QColor();
}

std::optional<Box> viewBoxOf(const SvgElement& element)
{
    const std::vector<double> v = readNumberList(element.attributes.value("viewBox"));
    if (v.empty())
        return std::nullopt;
    if (v.size() != 4 || !(v[0] + v[2] > v[0] && v[1] + v[3] > v[1]))
        fail(QCoreApplication::translate("Svg", "its viewBox needs four numbers, the last two more than 0."));
    return Box{{v[0], v[1]}, {v[0] + v[2], v[1] + v[3]}};
}

/// The place that an element's transform turns and scales about.
Vec2 pivotOf(const SvgElement& element, Vec2 viewport)
{
    static const QHash<QString, QString> shares{
        {"left", "0%"}, {"top", "0%"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
    QStringList words = element.attributes.value("transform-origin").simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty() || !element.attributes.contains("transform"))
        return {};
    words.append("center");
    if (words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right")
        words.swapItemsAt(0, 1);
    return {readLength(shares.value(words[0], words[0]), viewport.x),
            readLength(shares.value(words[1], words[1]), viewport.y)};
}

bool isLayer(const SvgElement& element)
{
    return element.name == "g" && element.attributes.value("groupmode") == "layer";
}

bool isUndisplayed(const SvgElement& element)
{
    return element.attributes.value("display").trimmed() == "none";
}

int colorIndexOf(const SvgElement& element)
{
    return std::clamp(element.attributes.value("data-batten-color-index").toInt(), 0, 255);
}

class SvgReader {
    Q_DECLARE_TR_FUNCTIONS(Svg)

public:
    SvgReader(const QByteArray& utf8, const Progress& progress)
        : m_tree(utf8, stageOf(progress, 0, 0.4)), m_progress(progress), m_nodes(m_tree.elements.size())
    {
    }

    ReadResult read()
    {
        Context context;
        naming(0, [&] { context = rootContext(); });
        survey(0, context.viewport, 0);
        place(0, context);
        // Last, so that the numbers of the curves that show do not depend on them.
        std::vector<DrawnCurve>& curves = m_result.drawing.curves;
        std::stable_partition(curves.begin(), curves.end(), [this](const DrawnCurve& curve) {
            return m_result.drawing.layers.lookOf(curve.appearance).visible;
        });
        m_result.notes += m_skipped.notes();
        if (m_result.drawing.curves.empty())
            fail((QStringList(tr("The SVG has no visible shape.")) + m_result.notes).join(u' '));
        return std::move(m_result);
    }

private:
    struct Node {
        enum class State { New, Open, Done } state = State::New;
        Affine transform;
        std::vector<Subpath> outline;
        std::vector<std::size_t> parts; ///< What it draws: its children, or what it uses.
        std::size_t points = 0;         ///< With those of its parts.
        int height = 0;
    };

    /// What an element inherits.
    struct Context {
        Affine map;
        Vec2 viewport;
        bool visible = true;
        QColor stroke;
        QColor fill;
        std::optional<double> strokeWidth;
        QString name;
        LayerId layer{};
        bool isCopy = false;              ///< It is drawn by a <use>.
        const SvgElement* user = nullptr; ///< The <use> just above, which may set the size.
    };

    /// Runs `work`, adding the place of the element to an Error.
    template <class Work>
    void naming(std::size_t index, Work work) const
    {
        try {
            work();
        } catch (const Error& error) {
            fail(tr("In <%2> at line %1: %3")
                     .arg(m_tree.elements[index].line)
                     .arg(m_tree.elements[index].name, messageOf(error)));
        }
    }

    Context rootContext()
    {
        const SvgElement& root = m_tree.elements[0];
        const std::optional<Box> viewBox = viewBoxOf(root);
        Vec2 size{lengthIn(root, "width", 0), lengthIn(root, "height", 0)}; // A percentage says nothing of the size.
        if (viewBox && (size.x <= 0 || size.y <= 0))
            size = viewBox->extent() * (size.x > 0   ? size.x / viewBox->extent().x
                                        : size.y > 0 ? size.y / viewBox->extent().y
                                                     : 1);
        constexpr double millimetres = 25.4 / 96;
        Context context;
        context.viewport = viewBox ? viewBox->extent() : size;
        context.map = Affine::scaling(millimetres, -millimetres) *
                      (viewBox ? fitViewBox(*viewBox, size, root.attributes.value("preserveAspectRatio")) : Affine());

        const std::vector<double> origin = readNumberList(root.attributes.value("data-batten-origin"));
        if (origin.size() != 2) {
            context.map.offset.y += size.y * millimetres;
            keepPage({0, size.y * millimetres}, size * millimetres);
            return context;
        }
        const double unit = lookUp(units(), root.attributes.value("data-batten-units", "mm"), tr("unit")).millimetres;
        if (std::abs(context.map.xAxis.x / unit - 1) < 1e-14 && norm(context.map.offset) < 1e-14 * norm(size))
            context.map = Affine::scaling(unit, -unit); // Untouched since Batten wrote it: spare it the rounding.
        context.map.offset += Vec2{origin[0], origin[1]} * unit;
        if (root.attributes.contains("data-batten-page"))
            keepPage(Vec2{origin[0], origin[1]} * unit, size * millimetres);
        return context;
    }

    void keepPage(Vec2 topLeft, Vec2 size)
    {
        const Box page{topLeft - Vec2{0, size.y}, topLeft + Vec2{size.x, 0}};
        if (size.x > 0 && size.y > 0 && isWithinLimit(page.min) && isWithinLimit(page.max))
            m_result.drawing.page = page;
    }

    /// A layer inside another is one more beside it, hidden or locked if that is.
    LayerId addLayer(const SvgElement& element, LayerId outerId)
    {
        Layers& layers = m_result.drawing.layers;
        const Layer outer = layers.find(outerId) ? *layers.find(outerId) : Layer();
        const QString label = element.attributes.value("label", element.attributes.value("id"));
        const QColor color = colorFrom(element.attributes.value("data-batten-color"));
        const LayerId id =
            layers.add({.name = layers.freeName(label.trimmed().isEmpty() ? tr("Layer") : label),
                        .color = color.isValid() ? color : defaultColor(layers.all().size()),
                        .visible = outer.visible && !isUndisplayed(element),
                        .locked = outer.locked || element.attributes.value("insensitive", "false") != "false",
                        .colorIndex = colorIndexOf(element)});
        if (!color.isValid())
            m_colorless.insert(id);
        return id;
    }

    /// A layer that states no colour has that of its first curve, and curves of their layer's colour go on following
    /// it.
    void shareColor(Appearance& appearance, const QColor& painted)
    {
        Layers& layers = m_result.drawing.layers;
        if (!layers.find(appearance.layer) || !appearance.color)
            return;
        Layer layer = *layers.find(appearance.layer);
        if (m_colorless.erase(layer.id) > 0) {
            layer.color = *appearance.color;
            layers.replace(layer);
        }
        if ((layer.color == appearance.color || layer.color == painted) && appearance.colorIndex == 0)
            appearance.color.reset();
    }

    std::vector<std::size_t> partsOf(const SvgElement& element)
    {
        static const QStringList groups{"svg", "g", "a", "symbol", "switch"};
        static const QStringList undrawable{"text", "image", "foreignObject", "flowRoot"};
        std::vector<std::size_t> parts;
        if (element.name == "use") {
            const QString link = element.attributes.value("href").trimmed();
            if (link.startsWith(u'#') && m_tree.byId.contains(link.mid(1)))
                parts.push_back(m_tree.byId.value(link.mid(1)));
            else
                m_skipped.add(tr("<use> of something outside the file"));
        } else if (groups.contains(element.name)) {
            std::ranges::copy_if(element.children, std::back_inserter(parts), [&](std::size_t child) {
                return m_tree.elements[child].name != "symbol" &&
                       !m_tree.elements[child].attributes.contains("requiredExtensions");
            });
            parts.resize(element.name == "switch" ? std::min<std::size_t>(parts.size(), 1) : parts.size());
        } else if (undrawable.contains(element.name)) {
            m_skipped.add(u'<' + element.name + u'>');
        }
        return parts;
    }

    void survey(std::size_t index, Vec2 viewport, int depth)
    {
        const SvgElement& element = m_tree.elements[index];
        Node& node = m_nodes[index];
        if (node.state == Node::State::Open)
            fail(tr("The <%2> at line %1 uses itself, in a cycle.").arg(element.line).arg(element.name));
        if (depth + node.height >= nestingLimit)
            fail(tr("Line %1 is nested deeper than the limit of 256.").arg(element.line));
        if (node.state == Node::State::Done)
            return;
        node.state = Node::State::Done;
        if (element.attributes.contains("data-batten-marks"))
            return;
        if (isUndisplayed(element) && !isLayer(element)) {
            m_skipped.add(tr("hidden"));
            return;
        }

        node.state = Node::State::Open;
        naming(index, [&] {
            node.transform = readTransformList(element.attributes.value("transform")).about(pivotOf(element, viewport));
            node.outline = outlineOf(element, viewport).value_or(std::vector<Subpath>());
            viewport = viewBoxOf(element).value_or(Box{{}, viewport}).extent();
        });
        for (const Subpath& subpath : node.outline)
            node.points += subpath.steps.size() + 1;
        for (const std::size_t part : partsOf(element)) {
            survey(part, viewport, depth + 1);
            requireWithinPointLimit(node.points += m_nodes[part].points);
            node.height = std::max(node.height, m_nodes[part].height + 1);
            if (m_nodes[part].points > 0 || (element.name != "use" && isLayer(m_tree.elements[part])))
                node.parts.push_back(part);
        }
        if (element.attributes.contains("transform") &&
            element.attributes.value("transform-box", "view-box") != "view-box")
            m_skipped.add(tr("transform-box (the shape may be out of place)"));
        if (node.points > 0 && (element.attributes.contains("clip-path") || element.attributes.contains("mask")))
            m_skipped.add(tr("clip or mask (what it hides is read too)"));
        node.state = Node::State::Done;
    }

    /// Adds the coordinate system that a <use>, or an inner <svg> or <symbol>, sets up.
    static void enterViewport(const SvgElement& element, const SvgElement* user, Context& context)
    {
        context.map = context.map * Affine::translation({lengthIn(element, "x", context.viewport.x),
                                                         lengthIn(element, "y", context.viewport.y)});
        const auto side = [&](const char* name, double whole) {
            const double own = lengthIn(element, name, whole, whole);
            return user ? lengthIn(*user, name, whole, own) : own;
        };
        if (const std::optional<Box> viewBox = element.name == "use" ? std::nullopt : viewBoxOf(element)) {
            const Vec2 size{side("width", context.viewport.x), side("height", context.viewport.y)};
            context.map = context.map * fitViewBox(*viewBox, size, element.attributes.value("preserveAspectRatio"));
            context.viewport = viewBox->extent();
        }
    }

    static void inherit(const SvgElement& element, Context& context)
    {
        const auto set = [&](const char* name, const auto& take) {
            if (const QString value = element.attributes.value(name).trimmed(); !value.isEmpty() && value != "inherit")
                take(value);
        };
        set("visibility", [&](const QString& value) { context.visible = value == "visible"; });
        set("stroke", [&](const QString& value) { context.stroke = colorFrom(value); });
        set("fill", [&](const QString& value) { context.fill = colorFrom(value); });
        set("stroke-width", [&](const QString& value) {
            context.strokeWidth =
                value[0].isDigit() || value[0] == u'.' ? std::optional(readLength(value, 0)) : std::nullopt;
        });
        for (const QString& name : {element.attributes.value("id"), element.attributes.value("label"), element.title})
            context.name = name.isEmpty() || (element.name == "svg" && name != element.title) ? context.name : name;
    }

    void place(std::size_t index, Context context)
    {
        const SvgElement& element = m_tree.elements[index];
        const Node& node = m_nodes[index];
        const SvgElement* user = std::exchange(context.user, element.name == "use" ? &element : nullptr);
        if (isLayer(element) && context.isCopy && (isUndisplayed(element) || node.points == 0))
            return;
        if (isLayer(element) && !context.isCopy)
            context.layer = addLayer(element, context.layer);
        context.isCopy = context.isCopy || element.name == "use";
        context.map = context.map * node.transform;
        naming(index, [&] {
            inherit(element, context);
            if (index > 0 && (element.name == "use" || element.name == "svg" || element.name == "symbol"))
                enterViewport(element, user, context);
            for (const Subpath& subpath : node.outline)
                addCurve(subpath, context, colorIndexOf(element));
        });
        for (const std::size_t part : node.parts)
            place(part, context);
    }

    void addCurve(const Subpath& subpath, const Context& context, int colorIndex)
    {
        m_placed += subpath.steps.size();
        report(m_progress, 0.4 + 0.6 * static_cast<double>(m_placed) / static_cast<double>(m_nodes[0].points));
        std::optional<CurveSpec> spec = context.visible ? curveOf(subpath, context.map) : std::nullopt;
        if (!spec) {
            m_skipped.add(context.visible ? tr("of no length") : tr("hidden"));
            return;
        }
        requireWithinPointLimit(m_points += spec->points.size());
        const QColor painted = context.stroke.isValid() ? context.stroke : context.fill;
        // White would not show on paper, but on a layer a white line may name an operation.
        const bool isMeant = painted != Qt::white || (context.stroke.isValid() && context.layer != LayerId{});
        Appearance appearance{.name = context.name,
                              .color = painted.isValid() && isMeant ? painted : defaultColor(0),
                              .layer = context.layer,
                              .colorIndex = colorIndex};
        shareColor(appearance, painted);
        const double width = context.strokeWidth.value_or(0) * std::sqrt(std::abs(context.map.determinant()));
        if (context.stroke.isValid() && width > 0 && width < largestCoordinate)
            appearance.width = width;
        m_result.drawing.curves.push_back({appearance, std::move(*spec)});
    }

    SvgTree m_tree;
    const Progress& m_progress;
    std::vector<Node> m_nodes;
    std::set<LayerId> m_colorless;
    std::size_t m_placed = 0;
    std::size_t m_points = 0;
    Skipped m_skipped;
    ReadResult m_result;
};

} // namespace

bool isSvg(QByteArrayView head)
{
    const QByteArrayView text = head.trimmed();
    return text.startsWith("<?xml") || ((text.startsWith('<') || text.startsWith("```")) && text.contains("<svg"));
}

ReadResult readSvg(const QByteArray& utf8, const ReadOptions& options)
{
    return SvgReader(utf8, options.progress).read();
}

} // namespace batten
