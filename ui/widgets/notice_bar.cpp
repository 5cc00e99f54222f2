#include "ui/widgets/notice_bar.h"

#include "ui/widgets/forms.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace batten {

NoticeBar::NoticeBar(QWidget* parent) : QWidget(parent), m_label(makeText())
{
    m_label->setObjectName("notice");
    QToolButton* dismiss = makeIconButton("close", tr("Dismiss"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 7, 7, 7);
    layout->addWidget(m_label, 1);
    layout->addWidget(dismiss, 0, Qt::AlignTop);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (!underMouse()) {
            hide();
            m_timer.stop();
        }
    });
    parent->installEventFilter(this);
    hide();
}

void NoticeBar::showLines(const QStringList& lines)
{
    constexpr qsizetype most = 7;
    QStringList shown = lines.mid(0, most);
    if (lines.size() > most)
        shown.append(tr("… and %1 more.").arg(lines.size() - most));
    m_label->setText(shown.join(u'\n'));
    place();
    show();
    raise();
    m_timer.start(3000 + 60 * static_cast<int>(m_label->text().size()));
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    else if (event->type() == QEvent::MouseButtonPress)
        hide();
    return false;
}

void NoticeBar::place()
{
    const QSize room = parentWidget()->size();
    const int wide = std::min({fontMetrics().size(0, m_label->text()).width() + 64, room.width() - 60, 720});
    const int high = layout()->totalHeightForWidth(wide);
    setGeometry((room.width() - wide) / 2, room.height() - high - 14, wide, high);
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/)
{
    paintFloatingPlate(*this);
}

} // namespace batten
