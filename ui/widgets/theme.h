#pragma once

#include <QColor>
#include <QPalette>

namespace batten {

enum class Theme { System, Light, Dark };

/// Sets the application's style, font and palette.
void applyTheme(Theme theme);

Theme rememberedTheme();
void rememberTheme(Theme theme);

bool isDark(const QPalette& palette);

/// `from`, moved toward `to` by `share`.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor color, int alpha);

/// The colours of the canvas and of what is drawn over it.
struct CanvasColors {
    explicit CanvasColors(const QPalette& palette);

    /// A curve's own colour, made lighter or darker if it would not show.
    QColor visible(const QColor& color) const;

    QColor background;
    QColor ink;
    QColor muted;
    QColor minorGrid;
    QColor majorGrid;
    QColor axis;
    QColor accent;
    QColor warning;
    QColor caution; ///< Where the solver gave up.
    QColor danger;  ///< Where a curve is too tight.
};

} // namespace batten
