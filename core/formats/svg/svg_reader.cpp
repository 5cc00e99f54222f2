// Two passes. The survey reads each element once, and counts the points that it stands for, so that a file whose
// <use> elements multiply past the limit is refused before any is expanded. Then the shapes are placed.

#include "formats/svg/svg_reader.h"

#include "formats/svg/svg_page.h"
#include "formats/svg/svg_paint.h"
#include "formats/svg/svg_shapes.h"

#include <set>

namespace batten {
namespace {

/// The place that an element's transform turns and scales about.
Vec2 pivotOf(const SvgElement& element, const Viewport& viewport)
{
    static const QHash<QString, QString> shares{
        {"left", "0%"}, {"top", "0%"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
    QStringList words = element.attributes.value("transform-origin").simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty() || !element.attributes.contains("transform"))
        return {};
    words.append("center");
    if (words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right")
        words.swapItemsAt(0, 1);
    return {readLength(shares.value(words[0], words[0]), viewport.size.x, viewport),
            readLength(shares.value(words[1], words[1]), viewport.size.y, viewport)};
}

bool isLayer(const SvgElement& element)
{
    return element.name == u"g" && element.attributes.value("groupmode") == "layer";
}

bool isUndisplayed(const SvgElement& element)
{
    return keywordIn(element, "display") == "none";
}

int colorIndexOf(const SvgElement& element)
{
    return std::clamp(element.attributes.value("data-batten-color-index").toInt(), 0, 255);
}

bool hasPercentages(const SvgElement& element)
{
    return std::ranges::any_of(element.attributes.entries(),
                               [](const SvgAttributes::Entry& entry) { return entry.second.endsWith(u'%'); });
}

bool isClipped(const SvgElement& element)
{
    const auto isSet = [&](const char* property) {
        const QString value = keywordIn(element, property);
        return !value.isEmpty() && value != u"none";
    };
    return isSet("clip-path") || isSet("mask");
}

/// What an element inherits.
struct Context {
    Affine map;
    Viewport viewport;
    Paint paint{};
    QString name{};
    LayerId layer{};
    bool isCopy = false;              ///< It is drawn by a <use>.
    const SvgElement* user = nullptr; ///< The <use> just above, which may set the size.
};

/// Adds the coordinate system that a <use>, or an inner <svg> or <symbol>, sets up. Throws Error.
void enterViewport(const SvgElement& element, Context& context)
{
    const SvgElement* user = std::exchange(context.user, element.name == u"use" ? &element : nullptr);
    if (!element.parent || (element.name != u"use" && element.name != u"svg" && element.name != u"symbol"))
        return;
    Viewport& viewport = context.viewport;
    context.map = context.map * Affine::translation(pairIn(element, "x", "y", viewport));
    if (element.name == u"use")
        return;
    const Vec2 own = pairIn(element, "width", "height", viewport, viewport.size);
    viewport.size = user ? pairIn(*user, "width", "height", viewport, own) : own;
    if (const std::optional<Box> viewBox = viewBoxOf(element)) {
        context.map =
            context.map * fitViewBox(*viewBox, viewport.size, element.attributes.value("preserveAspectRatio"));
        viewport.size = viewBox->extent();
    }
}

class SvgReader {
    Q_DECLARE_TR_FUNCTIONS(Svg)

public:
    SvgReader(const QByteArray& utf8, const ReadOptions& options)
        : m_options(options), m_tree(utf8, m_skipped, stageOf(options.progress, 0, 0.4)),
          m_nodes(m_tree.elements.size())
    {
    }

    ReadResult read()
    {
        const SvgPage page = pageOfSvg(m_tree, m_options, m_result);
        survey(0, {page.map, page.viewport}, 0);
        m_result.drawing.curves.reserve(m_outlines);
        place(0, {page.map, page.viewport});
        settleUnpainted();
        // Last, so that the numbers of the curves that show do not depend on them.
        std::vector<DrawnCurve>& curves = m_result.drawing.curves;
        const auto shows = [this](const DrawnCurve& curve) {
            const Layer* layer = m_result.drawing.layers.find(curve.appearance.layer);
            return !layer || layer->visible;
        };
        if (!std::ranges::is_partitioned(curves, shows)) // It takes room for a copy of them all.
            std::stable_partition(curves.begin(), curves.end(), shows);
        if (curves.empty())
            fail((QStringList(tr("The SVG has no visible shape.")) + m_skipped.notes()).join(u' '));
        m_result.notes += m_skipped.notes();
        return std::move(m_result);
    }

private:
    struct Node {
        enum class State { New, Open, Done } state = State::New;
        Affine transform;
        std::vector<Subpath> outline;
        Vec2 viewport;                  ///< The size of that in which the two were read.
        std::vector<std::size_t> parts; ///< What it draws: its children, or what it uses.
        std::size_t points = 0;         ///< With those of its parts.
        int height = 0;
    };

    /// Runs `work` on an element, which an Error skips. Returns whether all went well.
    template <class Work>
    bool attempt(const SvgElement& element, Work work)
    {
        return m_skipped.attempt(work, [&](const QString& message) {
            return tr("Skipped the <%2> at line %1: %3").arg(element.line).arg(element.name.left(40), message);
        });
    }

    /// Shapes that leave no mark are mostly frames that a program added; but if there is nothing else, they are meant.
    void settleUnpainted()
    {
        std::vector<DrawnCurve>& curves = m_result.drawing.curves;
        const auto count = std::ranges::count(curves, false, [](const DrawnCurve& c) { return c.appearance.visible; });
        if (count == 0)
            return;
        if (std::ranges::any_of(curves, [&](const DrawnCurve& curve) {
                return m_result.drawing.layers.lookOf(curve.appearance).visible;
            })) {
            m_result.notes.append(tr("Shapes that are unpainted or transparent came in hidden: %1.").arg(count));
            return;
        }
        for (DrawnCurve& curve : curves)
            curve.appearance.visible = true;
    }

    /// A layer inside another is one more beside it, hidden or locked if that is.
    LayerId addLayer(const SvgElement& element, LayerId outerId)
    {
        Layers& layers = m_result.drawing.layers;
        const Layer outer = layers.find(outerId) ? *layers.find(outerId) : Layer();
        const QString label = element.attributes.value("label", element.attributes.value("id"));
        const QColor color = colorFromSvg(element.attributes.value("data-batten-color"));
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
        static const QStringList neverDrawn{"symbol", "style", "title", "desc", "metadata"};
        std::vector<std::size_t> parts;
        if (element.name == u"use") {
            const QString link = element.attributes.value("href").trimmed();
            if (link.startsWith(u'#') && m_tree.byId.contains(link.mid(1)))
                parts.push_back(m_tree.byId.value(link.mid(1)));
            else
                m_skipped.add(tr("<use> of something outside the file"));
        } else if (groups.contains(element.name)) {
            std::ranges::copy_if(element.children, std::back_inserter(parts), [&](std::size_t child) {
                return !neverDrawn.contains(m_tree.elements[child].name) &&
                       !m_tree.elements[child].attributes.contains("requiredExtensions");
            });
            parts.resize(element.name == u"switch" ? std::min<std::size_t>(parts.size(), 1) : parts.size());
        } else if (undrawable.contains(element.name)) {
            m_skipped.add(u'<' + element.name + u'>');
        }
        return parts;
    }

    /// Returns whether the element is of any use.
    bool readGeometry(const SvgElement& element, const Viewport& viewport, Node& node)
    {
        node.viewport = viewport.size;
        if (!attempt(element, [&] {
                node.transform =
                    readTransformList(element.attributes.value("transform")).about(pivotOf(element, viewport));
            }))
            return false;
        PathBuilder path(requireWithinPointLimit);
        const bool isWhole =
            m_skipped.attempt([&] { addOutline(element, viewport, path); },
                              [&](const QString& message) {
                                  return (path.isEmpty() ? tr("Skipped the <%2> at line %1: %3")
                                                         : tr("The <%2> at line %1 was drawn up to its error: %3"))
                                      .arg(element.line)
                                      .arg(element.name, message);
                              });
        if (!isWhole && element.name == u"polygon")
            path.close();
        node.outline = path.take();
        return true;
    }

    void survey(std::size_t index, Context context, int depth)
    {
        const SvgElement& element = m_tree.elements[index];
        Node& node = m_nodes[index];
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

        if (!readGeometry(element, context.viewport, node) ||
            !attempt(element, [&] { enterViewport(element, context); }))
            return;
        node.state = Node::State::Open;
        m_outlines += node.outline.size();
        m_hasCopies = m_hasCopies || element.name == u"use";
        for (const Subpath& subpath : node.outline)
            node.points += subpath.steps.size() + 1;
        for (const std::size_t part : partsOf(element)) {
            if (m_nodes[part].state == Node::State::Open) {
                m_skipped.addFault(tr("The <%2> at line %1 would draw itself, in a cycle, and was drawn once.")
                                       .arg(m_tree.elements[part].line)
                                       .arg(m_tree.elements[part].name));
                continue;
            }
            survey(part, context, depth + 1);
            requireWithinPointLimit(node.points += m_nodes[part].points);
            node.height = std::max(node.height, m_nodes[part].height + 1);
            if (m_nodes[part].points > 0 || (element.name != u"use" && isLayer(m_tree.elements[part])))
                node.parts.push_back(part);
        }
        if (element.attributes.contains("transform") &&
            element.attributes.value("transform-box", "view-box") != "view-box")
            m_skipped.add(tr("transform-box (the shape may be out of place)"));
        if (node.points > 0 && isClipped(element))
            m_skipped.add(tr("clip or mask (what it hides is read too)"));
        node.state = Node::State::Done;
    }

    void place(std::size_t index, Context context)
    {
        const SvgElement& element = m_tree.elements[index];
        Node& node = m_nodes[index];
        if (isLayer(element) && context.isCopy && (isUndisplayed(element) || node.points == 0))
            return;
        if (isLayer(element) && !context.isCopy)
            context.layer = addLayer(element, context.layer);
        if (node.viewport != context.viewport.size && hasPercentages(element)) // A <symbol> may be used at any size.
            readGeometry(element, context.viewport, node);
        context.isCopy = context.isCopy || element.name == u"use";
        context.map = context.map * node.transform;
        context.paint.inherit(element, context.viewport);
        for (const QString& name : {element.attributes.value("id"), element.attributes.value("label"), element.title})
            context.name = name.isEmpty() || (element.name == u"svg" && name != element.title) ? context.name : name;
        if (node.points > 0 && !attempt(element, [&] { enterViewport(element, context); }))
            return;
        for (const Subpath& subpath : node.outline)
            attempt(element, [&] { addCurve(subpath, context, colorIndexOf(element)); });
        for (const std::size_t part : node.parts)
            place(part, context);
        if (!m_hasCopies) { // The curves can have its memory.
            node.outline = std::vector<Subpath>();
            m_tree.elements[index].attributes = {};
        }
    }

    void addCurve(const Subpath& subpath, const Context& context, int colorIndex)
    {
        m_placed += subpath.steps.size();
        report(m_options.progress, 0.4 + 0.6 * static_cast<double>(m_placed) / static_cast<double>(m_nodes[0].points));
        const Paint& paint = context.paint;
        std::optional<CurveSpec> spec = paint.isVisible() ? curveOf(subpath, context.map) : std::nullopt;
        if (!spec) {
            m_skipped.add(paint.isVisible() ? tr("of no length") : tr("hidden"));
            return;
        }
        requireWithinPointLimit(m_points += spec->points.size());
        const QColor painted = paint.stroke().isValid() ? paint.stroke() : paint.fill();
        // White would not show on paper, but on a layer a white line may name an operation.
        const bool isMeant = painted != Qt::white || (paint.stroke().isValid() && context.layer != LayerId{});
        Appearance appearance{.name = context.name,
                              .color = painted.isValid() && isMeant ? painted : defaultColor(0),
                              .visible = paint.shows(),
                              .layer = context.layer,
                              .colorIndex = colorIndex};
        if (appearance.visible)
            shareColor(appearance, painted);
        const double width = paint.strokeWidth() * std::sqrt(std::abs(context.map.determinant()));
        if (paint.stroke().isValid() && width > 0 && width < largestCoordinate)
            appearance.width = width;
        m_result.drawing.curves.push_back({appearance, std::move(*spec)});
    }

    const ReadOptions& m_options;
    Skipped m_skipped;
    SvgTree m_tree;
    std::vector<Node> m_nodes;
    std::set<LayerId> m_colorless;
    std::size_t m_outlines = 0;
    bool m_hasCopies = false;
    std::size_t m_placed = 0;
    std::size_t m_points = 0;
    ReadResult m_result;
};

} // namespace

bool isSvg(QByteArrayView head)
{
    const QByteArrayView text = head.trimmed();
    const bool isMarkup = text.startsWith('<') || text.startsWith("```");
    return text.startsWith("<?xml") || text.startsWith("<!DOCTYPE svg") ||
           (isMarkup && (text.contains("<svg") || text.contains(":svg")));
}

ReadResult readSvg(const QByteArray& utf8, const ReadOptions& options)
{
    return SvgReader(utf8, options).read();
}

} // namespace batten
