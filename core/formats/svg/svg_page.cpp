#include "formats/svg/svg_page.h"

#include "formats/svg/svg_shapes.h"
#include "formats/text/spelling.h"

#include <QRegularExpression>
#include <QVersionNumber>

namespace batten {
namespace {

struct Page {
    Q_DECLARE_TR_FUNCTIONS(Svg)
};

struct PixelGuess {
    double perInch = 96;
    QString reason;
};

/// Each program keeps the traces of the other, so with both it goes by how the root's tag is laid out.
PixelGuess guessPixels(const SvgTraces& traces)
{
    if (traces.ofIllustrator && (!traces.inkscapeVersion || traces.isWrappedByTabs))
        return {72, Page::tr("as Illustrator saved it")};
    const QVersionNumber version = QVersionNumber::fromString(traces.inkscapeVersion.value_or(QString()));
    if (version.isNull())
        return {96, Page::tr("as is usual")};
    return {version < QVersionNumber(0, 92) ? 90.0 : 96.0, Page::tr("as Inkscape %1 saved it").arg(version.toString())};
}

/// A viewBox that is of no use does not make the shapes so.
std::optional<Box> rootViewBox(const SvgElement& root, QStringList& notes)
{
    try {
        return viewBoxOf(root);
    } catch (const Error&) {
        notes.append(Page::tr("The viewBox '%1' is no box, and was ignored, so check the size.")
                         .arg(root.attributes.value("viewBox").left(60)));
        return std::nullopt;
    }
}

/// A share of a window says nothing of the size, and comes out as 0.
Vec2 rootSize(const SvgElement& root, const Viewport& viewport, QStringList& notes)
{
    const auto side = [&](const char* name) {
        const QString text = root.attributes.value(name).trimmed();
        const std::optional<double> length = lengthFrom(text, 0, viewport);
        if (!length && !text.isEmpty() && text != "auto")
            notes.append(
                Page::tr("The %1 '%2' is not a length, and was ignored, so check the size.").arg(name, text.left(40)));
        return length.value_or(0);
    };
    return {side("width"), side("height")};
}

bool statesRealSize(const SvgElement& root, Vec2 size)
{
    static const QRegularExpression real(R"((mm|cm|in|pt|pc|q)\s*$)", QRegularExpression::CaseInsensitiveOption);
    return (size.x > 0 || size.y > 0) && (size.x <= 0 || root.attributes.value("width").contains(real)) &&
           (size.y <= 0 || root.attributes.value("height").contains(real));
}

void keepPage(Vec2 topLeft, Vec2 size, Drawing& drawing)
{
    const Box page{topLeft - Vec2{0, size.y}, topLeft + Vec2{size.x, 0}};
    if (size.x > 0 && size.y > 0 && isWithinLimit(page.min) && isWithinLimit(page.max))
        drawing.page = page;
}

} // namespace

SvgPage pageOfSvg(const SvgTree& tree, const ReadOptions& options, ReadResult& result)
{
    const SvgElement& root = tree.elements[0];
    const PixelGuess guess = guessPixels(tree.traces);
    SvgPage page{.map = {}, .viewport = {.perInch = options.pixelsPerInch.value_or(guess.perInch)}};
    const std::optional<Box> viewBox = rootViewBox(root, result.notes);
    Vec2 size = rootSize(root, page.viewport, result.notes);
    if (!viewBox || !statesRealSize(root, size)) {
        result.pixelsPerInch = page.viewport.perInch;
        if (!options.pixelsPerInch)
            result.notes.append(Page::tr("The SVG is drawn in px, which were taken as %1 to the inch, %2. If the size "
                                         "is wrong, set the px per inch.")
                                    .arg(guess.perInch)
                                    .arg(guess.reason));
    }
    if (viewBox && (size.x <= 0 || size.y <= 0))
        size = viewBox->extent() * (size.x > 0   ? size.x / viewBox->extent().x
                                    : size.y > 0 ? size.y / viewBox->extent().y
                                                 : 1);
    const double millimetres = 25.4 / page.viewport.perInch;
    page.viewport.size = viewBox ? viewBox->extent() : size;
    page.viewport.page = size;
    page.map = Affine::scaling(millimetres, -millimetres) *
               (viewBox ? fitViewBox(*viewBox, size, root.attributes.value("preserveAspectRatio")) : Affine());

    const std::vector<double> origin = readNumberList(root.attributes.value("data-batten-origin"));
    if (origin.size() != 2) {
        page.map.offset.y += size.y * millimetres;
        keepPage({0, size.y * millimetres}, size * millimetres, result.drawing);
        return page;
    }
    const double unit = lookUp(units(), root.attributes.value("data-batten-units", "mm"), Page::tr("unit")).millimetres;
    if (std::abs(page.map.xAxis.x / unit - 1) < 1e-14 && norm(page.map.offset) < 1e-14 * norm(size))
        page.map = Affine::scaling(unit, -unit); // Untouched since Batten wrote it: spare it the rounding.
    page.map.offset += Vec2{origin[0], origin[1]} * unit;
    if (root.attributes.contains("data-batten-page"))
        keepPage(Vec2{origin[0], origin[1]} * unit, size * millimetres, result.drawing);
    return page;
}

} // namespace batten
