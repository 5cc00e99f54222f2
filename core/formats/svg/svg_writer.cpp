#include "formats/svg/svg_writer.h"

#include "formats/figure/figure.h"
#include "formats/text/text_sink.h"

#include <batten/bezier.h>

namespace batten {
namespace {

/// `text` as XML character data. What XML cannot hold at all becomes U+FFFD.
QString xmlText(QString text)
{
    for (QChar& c : text) {
        if ((c < u' ' && c != u'\t' && c != u'\n' && c != u'\r') || c >= QChar(0xfffe))
            c = QChar::ReplacementCharacter;
    }
    return text.toHtmlEscaped().replace(u'\r', "&#13;");
}

class SvgWriter {
public:
    SvgWriter(const Figure& figure, QIODevice& device)
        : m_figure(figure), m_origin{figure.page.min.x, figure.page.max.y}, m_out(device)
    {
    }

    void write(const Progress& progress)
    {
        writeRoot();
        for (std::size_t i = 0; i < m_figure.strokes.size(); ++i)
            writeStroke(i, progress);
        for (const Figure::Marks& marks : m_figure.marks)
            writeMarks(marks);
        m_out << "</svg>\n";
        m_out.flush();
    }

private:
    Vec2 onPage(Vec2 point) const { return {point.x - m_origin.x, m_origin.y - point.y}; }

    void writePoint(Vec2 point) { m_out << ' ' << onPage(point).x << ',' << onPage(point).y; }

    static bool isStraight(const Bezier& bezier) { return bezier.sag() <= 1e-14 * distance(bezier.p0, bezier.p3); }

    void writeSegment(const Bezier& bezier)
    {
        m_out << (isStraight(bezier) ? "\n           L" : "\n           C");
        if (!isStraight(bezier)) {
            writePoint(bezier.p1);
            writePoint(bezier.p2);
        }
        writePoint(bezier.p3);
    }

    void writeRoot()
    {
        const Vec2 extent = m_figure.page.extent();
        const Unit shown = m_figure.unit == Unit::Metre ? Unit::Millimetre : m_figure.unit; // SVG has no metres.
        const Vec2 size = extent * conversionFactor(m_figure.unit, shown);
        m_out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
              << size.x << infoOf(shown).name << "\" height=\"" << size.y << infoOf(shown).name << "\" viewBox=\"0 0 "
              << extent.x << ' ' << extent.y << "\"\n     data-batten-origin=\"" << m_origin.x << ' ' << m_origin.y
              << "\" data-batten-units=\"" << infoOf(m_figure.unit).name << "\">\n";
    }

    void writeStroke(std::size_t part, const Progress& progress)
    {
        const Figure::Stroke& stroke = m_figure.strokes[part];
        m_out << R"(  <path fill="none" stroke=")" << stroke.color.name() << "\" stroke-width=\"" << stroke.width
              << "\" stroke-linecap=\"round\" stroke-linejoin=\"round\"\n        d=\"M";
        const CubicPath& path = stroke.path;
        const std::size_t whole = path.spanCount() - (stroke.closed ? 1 : 0);
        const Bezier last = Bezier::of(path, path.spanCount() - 1);
        // Z draws a straight closing span itself. After a curved one it adds a segment of no length, which misleads
        // readers that sample each segment alike; starting midway along that span keeps both its neighbours short.
        const bool startsMidway = stroke.closed && !isStraight(last);
        const auto [firstHalf, secondHalf] = last.splitAt(0.5);
        writePoint(startsMidway ? secondHalf.p0 : path.points()[0]);
        if (startsMidway)
            writeSegment(secondHalf);
        for (std::size_t span = 0; span < whole; ++span) {
            writeSegment(Bezier::of(path, span));
            reportWithin(progress, part, m_figure.strokes.size(), span, whole);
        }
        if (startsMidway)
            writeSegment(firstHalf);
        m_out << (stroke.closed ? " Z" : "") << "\"><title>" << xmlText(stroke.name) << "</title></path>\n";
    }

    void writeCircles(std::span<const Vec2> centers, double radius, const QString& fill)
    {
        for (const Vec2 center : centers)
            m_out << "    <circle cx=\"" << onPage(center).x << "\" cy=\"" << onPage(center).y << "\" r=\"" << radius
                  << "\" fill=\"" << fill << "\"/>\n";
    }

    void writeMarks(const Figure::Marks& marks)
    {
        m_out << R"(  <g data-batten-marks="" stroke=")" << marks.color.name() << "\" stroke-width=\""
              << m_figure.lineWidth << "\">\n";
        if (!marks.lines.empty()) {
            m_out << R"(    <path fill="none" stroke=")" << marks.paleColor().name() << "\" d=\"";
            for (const auto& [from, to] : marks.lines) {
                m_out << "\n      M";
                writePoint(from);
                writePoint(to);
            }
            m_out << "\"/>\n";
        }
        writeCircles(marks.rings, m_figure.ringRadius, "#ffffff");
        writeCircles(marks.dots, m_figure.dotRadius, marks.color.name());
        m_out << "  </g>\n";
    }

    const Figure& m_figure;
    Vec2 m_origin; ///< The model point at the top left of the page.
    TextSink m_out;
};

} // namespace

QStringList writeSvg(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const Figure figure = makeFigure(drawing, options, notes);
    SvgWriter(figure, device).write(options.progress);
    return notes;
}

} // namespace batten
