#include "ui/widgets/theme.h"

#include "ui/widgets/icons.h"

#include <QApplication>
#include <QFontDatabase>
#include <QFontInfo>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace batten {
namespace {

constexpr const char* themeKey = "view/theme";

/// Fusion, with flat buttons, fields and bars.
class FlatStyle final : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText || hint == SH_ComboBox_Popup ||
            hint == SH_ComboBox_AllowWheelScrolling || hint == SH_UnderlineShortcut)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, result);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override
    {
        const bool closes = icon == SP_TitleBarCloseButton || icon == SP_DockWidgetCloseButton;
        return closes ? themedIcon("close") : QProxyStyle::standardIcon(icon, option, widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override
    {
        if (metric == PM_ToolBarIconSize)
            return 20;
        if (metric == PM_ToolBarItemSpacing)
            return 2;
        if (metric == PM_DockWidgetSeparatorExtent)
            return 4;
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
};

/// A tint in place of the full highlight keeps swatches and icons legible.
QColor selectionTint(const QPalette& palette)
{
    return mixed(palette.base().color(), palette.highlight().color(), 0.22);
}

void drawPlate(QPainter& painter, const QRect& rect, const QColor& fill, const QColor& edge)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(fill);
    painter.setPen(edge);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.restore();
}

void drawCheck(QPainter& painter, const QStyleOption& option)
{
    const QPalette& palette = option.palette;
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    const bool on = option.state.testFlag(QStyle::State_On);
    const QColor ink = option.state.testFlag(QStyle::State_Enabled) ? accent : palette.placeholderText().color();
    const bool focused = option.state.testFlag(QStyle::State_HasFocus);
    drawPlate(painter, option.rect, on ? ink : palette.base().color(),
              on || focused ? ink : palette.placeholderText().color());
    const QPointF c = QRectF(option.rect).center();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(on ? Qt::white : Qt::transparent, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF{{c + QPointF(-3.2, 0.2), c + QPointF(-1, 2.5), c + QPointF(3.2, -2.5)}});
    painter.restore();
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const QPalette& palette = option->palette;
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    const QColor edge = option->state.testFlag(State_HasFocus) ? accent : palette.mid().color();
    const double pressure = option->state.testFlag(State_Sunken)      ? 0.14
                            : option->state.testFlag(State_MouseOver) ? 0.07
                                                                      : 0;
    if (element == PE_PanelButtonTool && option->state.testFlag(State_AutoRaise)) {
        const QColor fill = option->state.testFlag(State_On) ? withAlpha(accent, 55)
                                                             : withAlpha(palette.text().color(), int(pressure * 255));
        drawPlate(*painter, option->rect, fill, Qt::transparent);
    } else if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        const bool standsOut = option->state.testFlag(State_On) ||
                               (button && button->features.testFlag(QStyleOptionButton::DefaultButton));
        const QColor fill = mixed(palette.button().color(), palette.text().color(), pressure);
        drawPlate(*painter, option->rect, standsOut ? mixed(fill, accent, 0.2) : fill, standsOut ? accent : edge);
    } else if (element == PE_PanelMenu) { // Fusion's edge is darker than the window, and is lost on a dark canvas.
        painter->fillRect(option->rect, mixed(palette.window().color(), palette.text().color(), 0.3));
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), palette.base());
    } else if (element == PE_Frame && widget && widget->isWindow()) { // That of a popup, likewise.
        painter->setPen(mixed(palette.window().color(), palette.text().color(), 0.3));
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
    } else if (element == PE_FrameLineEdit) {
        drawPlate(*painter, option->rect, Qt::transparent, edge);
    } else if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) {
        drawCheck(*painter, *option);
    } else if (element == PE_PanelItemViewRow && option->state.testFlag(State_Selected)) {
        painter->fillRect(option->rect, selectionTint(palette));
    } else if (element != PE_FrameStatusBarItem && element != PE_FrameTabBarBase) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const QRect& rect = option->rect;
    if (element == CE_ToolBar) {
        const bool horizontal = option->state.testFlag(State_Horizontal);
        painter->fillRect(horizontal ? QRect(rect.bottomLeft(), rect.bottomRight())
                                     : QRect(rect.topRight(), rect.bottomRight()),
                          option->palette.mid());
    } else if (const auto* item = qstyleoption_cast<const QStyleOptionViewItem*>(option);
               item && element == CE_ItemViewItem) {
        QStyleOptionViewItem plain = *item;
        plain.state &= ~(State_Selected | State_HasFocus | State_MouseOver);
        if (item->state.testFlag(State_Selected))
            painter->fillRect(rect, selectionTint(item->palette));
        QProxyStyle::drawControl(element, &plain, painter, widget);
        if (item->state.testFlag(State_HasFocus) && item->state.testFlag(State_KeyboardFocusChange))
            drawPlate(*painter, rect, Qt::transparent, item->palette.highlight().color());
    } else if (const auto* entry = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
               entry && element == CE_MenuItem && entry->menuItemType == QStyleOptionMenuItem::Separator) {
        painter->fillRect(rect.left() + 6, rect.center().y(), rect.width() - 12, 1, option->palette.mid());
    } else if (element == CE_TabBarTabShape) {
        const bool selected = option->state.testFlag(State_Selected);
        const int height = selected ? 2 : 1;
        painter->fillRect(rect.left(), rect.bottom() + 1 - height, rect.width(), height,
                          selected ? option->palette.highlight() : option->palette.mid());
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

QPalette paletteFor(bool dark)
{
    const QColor window = dark ? 0x2a2d33 : 0xf4f5f7;
    const QColor base = dark ? 0x1c1e23 : 0xffffff;
    const QColor text = dark ? 0xe4e6ea : 0x22262c;
    QPalette palette(dark ? QColor(0x373b43) : base, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.4));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.035));
    palette.setColor(QPalette::Mid, mixed(window, text, 0.17));
    palette.setColor(QPalette::PlaceholderText, mixed(base, text, 0.58));
    palette.setColor(QPalette::Highlight, dark ? 0x3d84dd : 0x2a72d0);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? 0x7db2f5 : 0x2a72d0);
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    static const bool systemIsDark = [] { // Asked once, before the palette is ours.
        const bool dark = isDark(QApplication::palette());
        QApplication::setStyle(new FlatStyle);
        // DejaVu is what is left when a desktop has chosen no font, and it is very wide.
        if (QFontInfo(QApplication::font()).family() == "DejaVu Sans" && QFontDatabase::hasFamily("Inter"))
            QApplication::setFont(QFont("Inter", QApplication::font().pointSize()));
        return dark;
    }();
    const QPalette palette = paletteFor(theme == Theme::Dark || (theme == Theme::System && systemIsDark));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

Theme rememberedTheme()
{
    return static_cast<Theme>(std::clamp(QSettings().value(themeKey).toInt(), 0, static_cast<int>(Theme::Dark)));
}

void rememberTheme(Theme theme)
{
    QSettings().setValue(themeKey, static_cast<int>(theme));
}

bool isDark(const QPalette& palette)
{
    return palette.window().color().lightness() < 128;
}

QColor mixed(const QColor& from, const QColor& to, double share)
{
    const auto mix = [share](int a, int b) { return qRound(a + share * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor withAlpha(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

CanvasColors::CanvasColors(const QPalette& palette)
    : background(palette.color(QPalette::Active, QPalette::Base)), ink(palette.color(QPalette::Active, QPalette::Text)),
      muted(mixed(background, ink, 0.58)), minorGrid(mixed(background, ink, 0.04)),
      majorGrid(mixed(background, ink, 0.1)), axis(mixed(background, ink, 0.28)),
      accent(palette.color(QPalette::Active, QPalette::Highlight)), warning(isDark(palette) ? 0xff8a70 : 0xc2321c),
      caution(0xf0a30a), danger(isDark(palette) ? 0xff4545 : 0xe81123)
{
}

QColor CanvasColors::visible(const QColor& color) const
{
    const int contrast = std::abs(qGray(color.rgb()) - qGray(background.rgb()));
    return contrast < 45 ? mixed(color, ink, 0.7) : contrast < 90 ? mixed(color, ink, 0.25) : color;
}

} // namespace batten
