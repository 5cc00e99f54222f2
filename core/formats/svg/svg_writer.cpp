#include "formats/svg/svg_writer.h"

#include "formats/figure/figure.h"
#include "formats/text/text_sink.h"
#include "notation/path_data.h"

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

/// An attribute loses its tabs and line ends unless they are escaped.
QString xmlAttribute(const QString& text)
{
    return xmlText(text).replace(u'\n', "&#10;").replace(u'\t', "&#9;");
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
        for (const Figure::Marks& marks : m_figure.underlay)
            writeMarks(marks);
        std::unordered_map<LayerId, std::vector<const Figure::Stroke*>> byLayer;
        for (const Figure::Stroke& stroke : m_figure.strokes)
            byLayer[stroke.appearance.layer].push_back(&stroke);
        std::size_t written = 0;
        const auto writeStrokes = [&](LayerId layer) {
            for (const Figure::Stroke* stroke : byLayer[layer])
                writeStroke(*stroke, partOf(progress, written++, m_figure.strokes.size()));
        };
        const bool startsOnNone = !m_figure.strokes.empty() && m_figure.strokes[0].appearance.layer == LayerId{};
        if (startsOnNone)
            writeStrokes({});
        for (const Layer& layer : m_figure.layers.all()) {
            startLayer(layer);
            writeStrokes(layer.id);
            m_out << "  </g>\n";
        }
        if (!startsOnNone)
            writeStrokes({});
        for (const Figure::Marks& marks : m_figure.marks)
            writeMarks(marks);
        for (const Figure::Label& label : m_figure.labels)
            writeLabel(label);
        m_out << "</svg>\n";
        m_out.flush();
    }

private:
    Vec2 onPage(Vec2 point) const { return {point.x - m_origin.x, m_origin.y - point.y}; }

    void writePoint(Vec2 point) { m_out << ' ' << onPage(point).x << ',' << onPage(point).y; }

    void writeColorIndex(int index)
    {
        if (index != 0)
            m_out << " data-batten-color-index=\"" << index << '"';
    }

    void startLayer(const Layer& layer)
    {
        m_out << R"(  <g inkscape:groupmode="layer" inkscape:label=")" << xmlAttribute(layer.name) << R"(" id="layer)"
              << static_cast<std::size_t>(layer.id) << R"(" data-batten-color=")" << layer.color.name() << '"';
        writeColorIndex(layer.colorIndex);
        m_out << (layer.visible ? "" : R"( style="display:none")")
              << (layer.locked ? R"( sodipodi:insensitive="true")" : "") << ">\n";
    }

    void writeRoot()
    {
        const Vec2 extent = m_figure.page.extent();
        const Unit shown = m_figure.unit == Unit::Metre ? Unit::Millimetre : m_figure.unit; // SVG has no metres.
        const Vec2 size = extent * conversionFactor(m_figure.unit, shown);
        m_out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
              << size.x << infoOf(shown).name << "\" height=\"" << size.y << infoOf(shown).name << "\" viewBox=\"0 0 "
              << extent.x << ' ' << extent.y << "\"\n     data-batten-origin=\"" << m_origin.x << ' ' << m_origin.y
              << "\" data-batten-units=\"" << infoOf(m_figure.unit).name
              << (m_figure.hasOwnPage ? "\" data-batten-page=\"own\"" : "\"");
        if (!m_figure.layers.all().empty())
            m_out << "\n     xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\""
                     "\n     xmlns:sodipodi=\"http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd\"";
        m_out << ">\n";
    }

    void writeStroke(const Figure::Stroke& stroke, const Progress& progress)
    {
        const char* element = stroke.circle ? "circle" : "path";
        m_out << "  <" << element << R"( fill="none" stroke=")" << stroke.color.name() << "\" stroke-width=\""
              << stroke.width << "\" stroke-linecap=\"round\" stroke-linejoin=\"round\"";
        writeColorIndex(stroke.appearance.color ? stroke.appearance.colorIndex : 0);
        if (const std::optional<Circle>& circle = stroke.circle)
            m_out << "\n        cx=\"" << onPage(circle->center).x << "\" cy=\"" << onPage(circle->center).y
                  << "\" r=\"" << circle->radius;
        else
            writePath(stroke, progress);
        m_out << "\"><title>" << xmlText(stroke.appearance.name) << "</title></" << element << ">\n";
    }

    void writePath(const Figure::Stroke& stroke, const Progress& progress)
    {
        m_out << "\n        d=\"";
        const auto write = [&](std::string_view text) { m_out << text; };
        writePathData(stroke.path, stroke.closed, {m_origin, "\n           "}, write, progress);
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

    /// Scaled from a size of 10, as browsers will not draw a very small font.
    void writeLabel(const Figure::Label& label)
    {
        m_out << R"(  <text data-batten-marks="" font-family="sans-serif" font-size="10" fill=")" << label.color.name()
              << (label.share == 0  ? ""
                  : label.share < 1 ? "\" text-anchor=\"middle"
                                    : "\" text-anchor=\"end")
              << "\" transform=\"translate(" << onPage(label.place).x << ' ' << onPage(label.place).y << ") scale("
              << m_figure.textSize / 10 << (label.runsUp ? ") rotate(-90)\">" : ")\">") << xmlText(label.text)
              << "</text>\n";
    }

    const Figure& m_figure;
    Vec2 m_origin; ///< The model point at the top left of the page.
    TextSink m_out;
};

} // namespace

QStringList writeSvg(const Drawing& drawing, const WriteOptions& options, QIODevice& device)
{
    QStringList notes;
    const Figure figure = makeShownFigure(drawing, options, notes);
    SvgWriter(figure, device).write(options.progress);
    return notes;
}

} // namespace batten
