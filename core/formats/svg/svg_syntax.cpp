#include "formats/svg/svg_syntax.h"

#include "document/text.h"
#include "notation/svg_scanner.h"

#include <QCoreApplication>

#include <numbers>

namespace batten {
namespace {

SvgScanner scannerOf(QStringView text)
{
    return SvgScanner(text.toLatin1().toStdString());
}

std::optional<Affine> transformFrom(const std::string& name, const std::vector<double>& v)
{
    const std::size_t count = v.size();
    const double slope = count == 1 ? std::tan(v[0] * std::numbers::pi / 180) : 0;
    if (name == "matrix" && count == 6)
        return Affine{{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}};
    if (name == "translate" && (count == 1 || count == 2))
        return Affine::translation({v[0], count == 2 ? v[1] : 0});
    if (name == "scale" && (count == 1 || count == 2))
        return Affine::scaling(v[0], v.back());
    if (name == "rotate" && (count == 1 || count == 3))
        return Affine::rotation(v[0]).about(count == 3 ? Vec2{v[1], v[2]} : Vec2{});
    if ((name == "translatex" || name == "translatey") && count == 1)
        return Affine::translation(name.ends_with('x') ? Vec2{v[0], 0} : Vec2{0, v[0]});
    if ((name == "scalex" || name == "scaley") && count == 1)
        return name.ends_with('x') ? Affine::scaling(v[0], 1) : Affine::scaling(1, v[0]);
    if (name == "skewx" && count == 1)
        return Affine{.yAxis = {slope, 1}};
    if (name == "skewy" && count == 1)
        return Affine{.xAxis = {1, slope}};
    return std::nullopt;
}

} // namespace

void readPointList(QStringView text, PathBuilder& path)
{
    SvgScanner in = scannerOf(text);
    if (in.peek() != 0)
        path.moveTo(in.pair());
    while (in.peek() != 0)
        path.lineTo(in.pair());
}

Affine readTransformList(QStringView text)
{
    Affine map;
    for (SvgScanner in = scannerOf(text); in.peek() != 0;) {
        const std::string name = in.word();
        if (name == "none")
            continue;
        in.takeOneOf("(", "(");
        std::vector<double> arguments;
        while (in.atNumber()) {
            arguments.push_back(in.number());
            if (const std::string unit = in.word(); !unit.empty() && unit != "px" && unit != "deg") // As CSS has them.
                in.expected("px or deg before this");
        }
        const std::optional<Affine> step = transformFrom(name, arguments);
        if (!step)
            in.expected("a known transform with the right count of numbers");
        in.takeOneOf(")", ")");
        map = map * *step;
    }
    return map;
}

std::vector<double> readNumberList(QStringView text)
{
    std::vector<double> numbers;
    for (SvgScanner in = scannerOf(text); in.peek() != 0;) {
        numbers.push_back(in.number());
        requireWithinPointLimit(numbers.size() / 2);
    }
    return numbers;
}

std::optional<double> lengthFrom(QStringView text, double whole, const Viewport& viewport)
{
    const double inch = viewport.perInch;
    const Vec2 page = viewport.page / 100;
    const std::array<std::pair<const char*, double>, 16> sizes{{{"", 1},
                                                                {"px", 1},
                                                                {"mm", inch / 25.4},
                                                                {"cm", inch / 2.54},
                                                                {"in", inch},
                                                                {"pt", inch / 72},
                                                                {"pc", inch / 6},
                                                                {"q", inch / 101.6},
                                                                {"em", 16},
                                                                {"rem", 16},
                                                                {"ex", 8},
                                                                {"%", whole / 100},
                                                                {"vw", page.x},
                                                                {"vh", page.y},
                                                                {"vmin", std::min(page.x, page.y)},
                                                                {"vmax", std::max(page.x, page.y)}}};
    SvgScanner in = scannerOf(text);
    const std::optional<double> number = in.takeNumber();
    const std::string unit = in.word();
    const auto* const found = std::ranges::find_if(sizes, [&](const auto& size) { return unit == size.first; });
    return number && found != sizes.end() && in.peek() == 0 ? std::optional(*number * found->second) : std::nullopt;
}

double readLength(QStringView text, double whole, const Viewport& viewport)
{
    const std::optional<double> length = lengthFrom(text, whole, viewport);
    if (!length)
        fail(QCoreApplication::translate("SvgSyntax", "'%1' is not a length.").arg(text.left(40)));
    return *length;
}

Affine fitViewBox(const Box& viewBox, Vec2 size, const QString& preserveAspectRatio)
{
    Vec2 scale{size.x / viewBox.extent().x, size.y / viewBox.extent().y};
    if (!preserveAspectRatio.contains("none"))
        scale.x = scale.y =
            preserveAspectRatio.contains("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y);
    const auto share = [&](const char* low, const char* high) {
        return preserveAspectRatio.contains(low) ? 0 : preserveAspectRatio.contains(high) ? 1 : 0.5;
    };
    const Vec2 spare{(size.x - scale.x * viewBox.extent().x) * share("xMin", "xMax"),
                     (size.y - scale.y * viewBox.extent().y) * share("YMin", "YMax")};
    return Affine::translation(spare) * Affine::scaling(scale.x, scale.y) * Affine::translation(-viewBox.min);
}

} // namespace batten
