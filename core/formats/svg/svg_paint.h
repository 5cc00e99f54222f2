#pragma once

#include "formats/svg/svg_syntax.h"
#include "formats/svg/svg_tree.h"

#include <QColor>

namespace batten {

/// Invalid unless the text is a colour. Its opacity is left out.
QColor colorFromSvg(const QString& text);

/// The value of a property that is a keyword, in lower case.
QString keywordIn(const SvgElement& element, std::string_view property);

/// How an element is painted, by its own properties and those that it inherits.
class Paint {
public:
    /// Goes down to `element` from its parent. A value that makes no sense is ignored, as browsers do.
    void inherit(const SvgElement& element, const Viewport& viewport);

    bool isVisible() const { return m_isVisible; }
    /// Whether it leaves a mark.
    bool shows() const { return !m_isTransparent && ((shows(m_stroke) && m_hasWidth) || (shows(m_fill) && m_hasArea)); }
    /// These are invalid without a plain colour.
    QColor stroke() const { return colorOf(m_stroke); }
    QColor fill() const { return colorOf(m_fill); }
    /// In user units, or 0 if none is set.
    double strokeWidth() const { return m_strokeWidth; }

private:
    struct Brush {
        bool isNone = false;
        bool isTransparent = false;
        bool isCurrentColor = false;
        QColor color{};

        void take(const QString& paint, const QString& opacity);
    };

    bool shows(const Brush& brush) const
    {
        return !brush.isNone && !brush.isTransparent && (!brush.isCurrentColor || m_color.isValid());
    }
    QColor colorOf(const Brush& brush) const { return brush.isCurrentColor ? m_color : brush.color; }

    Brush m_stroke{.isNone = true};
    Brush m_fill;
    QColor m_color = Qt::black;
    double m_strokeWidth = 0;
    bool m_hasWidth = true;
    bool m_hasArea = true;
    bool m_isVisible = true;
    bool m_isTransparent = false;
};

} // namespace batten
