#include "ui/dialogs/command_search.h"

#include "ui/widgets/forms.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace batten {

CommandSearch::CommandSearch(QMainWindow& window)
    : QFrame(&window, Qt::Popup), m_window(window), m_query(new QLineEdit), m_list(new QTreeWidget), m_tip(makeHint())
{
    setFrameShape(StyledPanel);
    setAttribute(Qt::WA_NoMouseReplay); // The click that closes it draws nothing.
    m_query->setAccessibleName(tr("Find a command"));
    m_query->setPlaceholderText(tr("Type a command, or what it should do"));
    m_query->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    m_list->setAccessibleName(tr("Commands"));
    m_list->setColumnCount(3);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setMouseTracking(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tip->setObjectName("commandTip");
    m_tip->setAlignment(Qt::AlignTop);
    m_tip->setFixedHeight(2 * fontMetrics().lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_query);
    column->addWidget(m_list);
    column->addWidget(m_tip);

    connect(m_query, &QLineEdit::textChanged, this, &CommandSearch::showMatches);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &CommandSearch::showTip);
    connect(m_list, &QTreeWidget::itemEntered, m_list, qOverload<QTreeWidgetItem*, int>(&QTreeWidget::setCurrentItem));
    connect(m_list, &QTreeWidget::itemClicked, this, &CommandSearch::runCurrent);
}

void CommandSearch::start()
{
    m_commands = commandsOf(*m_window.menuBar());
    m_query->clear();
    showMatches();
    const int line = fontMetrics().height();
    resize(QSize(40 * line, 24 * line).boundedTo(m_window.size() * 0.9));
    move(m_window.mapToGlobal(QPoint((m_window.width() - width()) / 2, std::min(4 * line, m_window.height() / 10))));
    show();
    m_query->setFocus();
}

void CommandSearch::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        const int rows =
            (key == Qt::Key_Up || key == Qt::Key_PageUp ? -1 : 1) * (key == Qt::Key_Up || key == Qt::Key_Down ? 1 : 10);
        const int row = std::min(m_list->currentIndex().row() + rows, m_list->topLevelItemCount() - 1);
        m_list->setCurrentItem(m_list->topLevelItem(std::max(row, 0)));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        runCurrent();
    } else {
        QFrame::keyPressEvent(event); // Esc closes a popup.
    }
}

void CommandSearch::showMatches()
{
    // What can be done now comes before what fits as well, and what was used lately before the rest.
    std::vector<std::pair<std::tuple<int, bool, qsizetype>, std::size_t>> matches;
    for (const Fit fit : {Fit::EveryWord, Fit::AnyWord}) {
        for (std::size_t i = 0; i < m_commands.size(); ++i) {
            const MenuCommand& command = m_commands[i];
            if (const int score = command.action ? scoreOf(command, m_query->text(), fit) : 0; score > 0)
                matches.push_back({{score, command.isEnabled, m_used.lastIndexOf(command.action)}, i});
        }
        if (!matches.empty())
            break;
    }
    std::ranges::stable_sort(matches, std::greater(), [](const auto& match) { return match.first; });

    m_list->clear();
    for (const auto& [rank, index] : matches) {
        const MenuCommand& command = m_commands[index];
        const QString name = command.action->isChecked() ? command.name + "  ✓" : command.name;
        const QString keys = command.action->shortcut().toString(QKeySequence::NativeText);
        auto* row = new QTreeWidgetItem(m_list, {name, command.menus.join(" → "), "    " + keys});
        row->setData(0, Qt::UserRole, qulonglong{index});
        row->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        row->setSizeHint(0, {0, fontMetrics().height() * 3 / 2});
        for (int column = 0; column < 3; ++column) {
            row->setForeground(column, !command.isEnabled ? palette().brush(QPalette::Disabled, QPalette::Text)
                                       : column == 0      ? palette().text()
                                                          : palette().placeholderText());
        }
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    showTip();
}

void CommandSearch::showTip()
{
    const MenuCommand* command = current();
    if (!command) {
        m_tip->setText(tr("No command fits. End conditions, sizes and measures are in Properties."));
        return;
    }
    const QString need = command->isEnabled ? QString() : tr(" It has nothing to work on now.");
    m_tip->setText((command->action->statusTip() + need).trimmed());
}

const MenuCommand* CommandSearch::current() const
{
    const QTreeWidgetItem* row = m_list->currentItem();
    const std::size_t index = row ? row->data(0, Qt::UserRole).toULongLong() : m_commands.size();
    return index < m_commands.size() && m_commands[index].action ? &m_commands[index] : nullptr;
}

void CommandSearch::runCurrent()
{
    const MenuCommand* command = current();
    if (!command || !command->isEnabled)
        return;
    m_used.removeAll(command->action);
    m_used.append(command->action);
    hide();
    // Once the focus is back where it was, and this is out of the event: the command may close the window.
    QMetaObject::invokeMethod(command->action, &QAction::trigger, Qt::QueuedConnection);
}

} // namespace batten
