#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;

namespace batten {

/// Shows notes over the bottom of its parent for a while, without taking the focus or blocking anything.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    /// It floats over `parent`. A press on any other widget that it is installed on as an event filter hides it.
    explicit NoticeBar(QWidget* parent);

    void showLines(const QStringList& lines);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    QLabel* m_label;
    QTimer m_timer;
};

} // namespace batten
