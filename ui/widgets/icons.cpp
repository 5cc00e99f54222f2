#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace batten {
namespace {

class TintedIconEngine final : public QIconEngine {
public:
    TintedIconEngine(QString name, const QColor& tint) : m_name(std::move(name)), m_tint(tint) {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_name, m_tint); }

    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override
    {
        return {{32, 32}, {128, 128}};
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor ink =
            QGuiApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                             mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
        const QString color = (m_tint.isValid() && mode != QIcon::Disabled ? m_tint : ink).name();
        const QString key = QString("icon %1 %2 %3x%4").arg(m_name, color).arg(size.width()).arg(size.height());
        QPixmap result;
        if (QPixmapCache::find(key, &result))
            return result;
        QFile file(":/icons/" + m_name + ".svg");
        result = QPixmap(size);
        result.fill(Qt::transparent);
        if (file.open(QIODevice::ReadOnly)) {
            QPainter painter(&result);
            QSvgRenderer(file.readAll().replace("currentColor", color.toLatin1())).render(&painter);
        }
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_name;
    QColor m_tint;
};

} // namespace

QIcon themedIcon(const QString& name)
{
    return QIcon(new TintedIconEngine(name, {}));
}

QIcon tintedIcon(const QString& name, const QColor& color)
{
    return QIcon(new TintedIconEngine(name, color));
}

QIcon swatchIcon(const QColor& color)
{
    return tintedIcon("swatch", color);
}

} // namespace batten
