#include "ui/dialogs/menu_commands.h"

#include <QMenuBar>
#include <QRegularExpression>

namespace batten {
namespace {

void collectCommands(const QList<QAction*>& actions, const MenuCommand& within, std::vector<MenuCommand>& found)
{
    for (QAction* action : actions) {
        MenuCommand command{action, action->iconText().remove(u'…'), within.menus,
                            within.isEnabled && action->isEnabled()};
        if (QMenu* menu = action->menu()) {
            emit menu->aboutToShow();
            command.menus.append(command.name);
            collectCommands(menu->actions(), command, found);
        } else if (!action->isSeparator() && action->isVisible()) {
            found.push_back(std::move(command));
        }
    }
}

/// In small letters, without accents, and spelled alike on both sides of the Atlantic.
QStringList searchWordsOf(const QString& text)
{
    static const QRegularExpression accents("\\p{M}");
    static const QRegularExpression between("[^\\p{L}\\p{N}]+");
    QString plain = text.normalized(QString::NormalizationForm_KD).remove(accents).toLower();
    plain.replace("center", "centr").replace("cente", "centr").replace("colour", "color").replace("colou", "colo");
    return plain.replace("analyz", "analys").replace("meter", "metre").split(between, Qt::SkipEmptyParts);
}

bool startsAny(const QString& word, const QStringList& words)
{
    return std::ranges::any_of(words, [&](const QString& other) { return other.startsWith(word); });
}

} // namespace

std::vector<MenuCommand> commandsOf(const QMenuBar& bar)
{
    std::vector<MenuCommand> found;
    collectCommands(bar.actions(), {}, found);
    return found;
}

int scoreOf(const MenuCommand& command, const QString& query)
{
    const QStringList wanted = searchWordsOf(query);
    const QStringList name = searchWordsOf(command.name);
    const QStringList menus = searchWordsOf(command.menus.join(u' '));
    const QStringList tip = searchWordsOf(command.action ? command.action->statusTip() : QString());
    int score = 1;
    for (const QString& word : wanted) {
        const int worth = name.contains(word)                   ? 46
                          : startsAny(word, name)               ? 40
                          : startsAny(word, menus)              ? 20
                          : startsAny(word, tip)                ? 10
                          : name.join(QString()).contains(word) ? 5
                                                                : 0;
        if (worth == 0)
            return 0;
        score += worth;
    }
    const QString whole = wanted.join(u' ');
    return score + (wanted.isEmpty() ? 0 : wanted == name ? 8 : name.join(u' ').startsWith(whole) ? 4 : 0);
}

} // namespace batten
