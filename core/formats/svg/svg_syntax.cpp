#include "formats/svg/svg_syntax.h"

#include "document/text.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

#include <numbers>

namespace batten {
namespace {

class Scanner {
    Q_DECLARE_TR_FUNCTIONS(SvgSyntax)

public:
    explicit Scanner(QStringView text) : m_text(text.toLatin1()) {}

    /// The next character after spaces and commas, or 0 at the end.
    char peek()
    {
        while (m_at < m_text.size() && (static_cast<unsigned char>(m_text.at(m_at)) <= ' ' || m_text.at(m_at) == ','))
            ++m_at;
        return m_at < m_text.size() ? m_text.at(m_at) : '\0';
    }

    bool atNumber()
    {
        const char c = peek();
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+';
    }

    char takeOneOf(std::string_view choices, const QString& what)
    {
        const char c = peek();
        if (choices.find(c) == std::string_view::npos)
            expected(what);
        ++m_at;
        return c;
    }

    /// Nothing, and no step forward, unless it is within the limit of coordinates.
    std::optional<double> takeNumber()
    {
        if (!atNumber())
            return std::nullopt;
        std::string_view rest(m_text.constData() + m_at + (peek() == '+' ? 1 : 0), m_text.constData() + m_text.size());
        const std::optional<double> value = takeLeadingNumber(rest);
        if (!value || std::abs(*value) > largestCoordinate)
            return std::nullopt;
        m_at = rest.data() - m_text.constData();
        return value;
    }

    double number()
    {
        const std::optional<double> value = takeNumber();
        if (!value)
            expected(atNumber() ? tr("a number within the limit of 1e100") : tr("a number"));
        return *value;
    }

    Vec2 pair() { return {number(), number()}; }
    bool flag() { return takeOneOf("01", tr("0 or 1")) == '1'; } // It may touch the next number.

    QByteArray word()
    {
        peek();
        const qsizetype from = m_at;
        while (m_at < m_text.size() && (QChar::isLetter(static_cast<uchar>(m_text.at(m_at))) || m_text.at(m_at) == '%'))
            ++m_at;
        return m_text.mid(from, m_at - from).toLower();
    }

    [[noreturn]] void expected(const QString& what) const
    {
        const QString found =
            m_at < m_text.size() ? u'\'' + QString::fromLatin1(m_text.mid(m_at, 12)) + u'\'' : tr("the end");
        fail(tr("expected %2 at character %1, but found %3.").arg(m_at + 1).arg(what, found));
    }

private:
    QByteArray m_text;
    qsizetype m_at = 0;
};

/// From the end points to the centre, as in appendix B of the SVG specification, worked on the unit circle.
void arcTo(PathBuilder& path, Vec2 radii, double degrees, bool large, bool anticlockwise, Vec2 to)
{
    const Vec2 from = path.current();
    const Vec2 turned = Affine::rotation(-degrees).linear((from - to) / 2);
    radii = {std::abs(radii.x), std::abs(radii.y)};
    Vec2 half{turned.x / radii.x, turned.y / radii.y};
    if (!(norm(half) > 1e-9 && norm(half) < 1e100)) {
        path.lineTo(to);
        return;
    }
    const double growth = std::max(norm(half), 1.0); // Radii that cannot reach are scaled up until they do.
    half = half / growth;
    // Next to a half turn, the root would magnify the rounding of the ends to eight digits.
    const double rounding = 1e-15 * (1 + (norm(from) + norm(to)) / distance(from, to));
    const double height = growth > 1 || 1 - dot(half, half) <= rounding ? 0 : std::sqrt(1 - dot(half, half));
    const Vec2 center = leftOf(normalized(half)) * (large == anticlockwise ? height : -height);
    Affine ellipse = Affine::rotation(degrees) * Affine::scaling(radii.x * growth, radii.y * growth);
    ellipse.offset = (from + to) / 2 + ellipse.linear(center);
    const double small = 2 * degreesOf({height, norm(half)});
    path.arc(ellipse, degreesOf(half - center), (large ? 360 - small : small) * (anticlockwise ? 1 : -1), to);
}

class PathData {
    Q_DECLARE_TR_FUNCTIONS(SvgSyntax)

public:
    PathData(QStringView text, PathBuilder& path) : m_in(text), m_path(path) {}

    void read()
    {
        for (char command = 0; m_in.peek() != 0;) {
            if (command == 0)
                command = m_in.takeOneOf("Mm", tr("M"));
            else if (!m_in.atNumber() || command == 'Z' || command == 'z')
                command = m_in.takeOneOf("MmLlHhVvCcSsQqTtAaZz", tr("a command"));
            else if (command == 'M' || command == 'm')
                --command; // More pairs after a move are lines: L comes just before M.
            step(command);
        }
    }

private:
    void step(char command)
    {
        const Vec2 at = m_path.current();
        const Vec2 base = command >= 'a' ? at : Vec2{};
        const auto point = [&] { return base + m_in.pair(); };
        const std::optional<Vec2> cubicControl = std::exchange(m_cubicControl, std::nullopt);
        const std::optional<Vec2> quadraticControl = std::exchange(m_quadraticControl, std::nullopt);
        const char kind = command >= 'a' ? static_cast<char>(command - 'a' + 'A') : command;
        if (kind == 'M') {
            m_path.moveTo(point());
        } else if (kind == 'L' || kind == 'H' || kind == 'V') {
            m_path.lineTo({kind == 'V' ? at.x : base.x + m_in.number(), kind == 'H' ? at.y : base.y + m_in.number()});
        } else if (kind == 'C' || kind == 'S') {
            const Vec2 first = kind == 'C' ? point() : at + (at - cubicControl.value_or(at));
            const Vec2 second = m_cubicControl.emplace(point());
            m_path.cubicTo(first, second, point());
        } else if (kind == 'Q' || kind == 'T') {
            const Vec2 control =
                m_quadraticControl.emplace(kind == 'Q' ? point() : at + (at - quadraticControl.value_or(at)));
            const Vec2 to = point();
            m_path.cubicTo(at + (control - at) * 2 / 3, to + (control - to) * 2 / 3, to);
        } else if (kind == 'A') {
            const Vec2 radii = m_in.pair();
            const double degrees = m_in.number();
            const bool large = m_in.flag();
            const bool sweep = m_in.flag();
            arcTo(m_path, radii, degrees, large, sweep, point());
        } else {
            m_path.close();
        }
    }

    Scanner m_in;
    PathBuilder& m_path;
    std::optional<Vec2> m_cubicControl; ///< Of the last segment, to be reflected by the next.
    std::optional<Vec2> m_quadraticControl;
};

std::optional<Affine> transformFrom(const QByteArray& name, const std::vector<double>& v)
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
        return Affine::translation(name.endsWith('x') ? Vec2{v[0], 0} : Vec2{0, v[0]});
    if ((name == "scalex" || name == "scaley") && count == 1)
        return name.endsWith('x') ? Affine::scaling(v[0], 1) : Affine::scaling(1, v[0]);
    if (name == "skewx" && count == 1)
        return Affine{.yAxis = {slope, 1}};
    if (name == "skewy" && count == 1)
        return Affine{.xAxis = {1, slope}};
    return std::nullopt;
}

} // namespace

void readPathData(QStringView text, PathBuilder& path)
{
    if (text.trimmed() != u"none")
        PathData(text, path).read();
}

void readPointList(QStringView text, PathBuilder& path)
{
    Scanner in(text);
    if (in.peek() != 0)
        path.moveTo(in.pair());
    while (in.peek() != 0)
        path.lineTo(in.pair());
}

Affine readTransformList(QStringView text)
{
    Affine map;
    for (Scanner in(text); in.peek() != 0;) {
        const QByteArray name = in.word();
        if (name == "none")
            continue;
        in.takeOneOf("(", "(");
        std::vector<double> arguments;
        while (in.atNumber()) {
            arguments.push_back(in.number());
            if (const QByteArray unit = in.word(); !unit.isEmpty() && unit != "px" && unit != "deg") // As CSS has them.
                in.expected(Scanner::tr("px or deg before this"));
        }
        const std::optional<Affine> step = transformFrom(name, arguments);
        if (!step)
            in.expected(Scanner::tr("a known transform with the right count of numbers"));
        in.takeOneOf(")", ")");
        map = map * *step;
    }
    return map;
}

std::vector<double> readNumberList(QStringView text)
{
    std::vector<double> numbers;
    for (Scanner in(text); in.peek() != 0;) {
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
    Scanner in(text);
    const std::optional<double> number = in.takeNumber();
    const QByteArray unit = in.word();
    const auto* const found = std::ranges::find_if(sizes, [&](const auto& size) { return unit == size.first; });
    return number && found != sizes.end() && in.peek() == 0 ? std::optional(*number * found->second) : std::nullopt;
}

double readLength(QStringView text, double whole, const Viewport& viewport)
{
    const std::optional<double> length = lengthFrom(text, whole, viewport);
    if (!length)
        fail(Scanner::tr("'%1' is not a length.").arg(text.left(40)));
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
