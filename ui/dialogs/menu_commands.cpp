#include "ui/dialogs/menu_commands.h"

#include <QCoreApplication>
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

/// Words that people know from other programs, each with the one that Batten has for it.
const QHash<QString, QString>& synonyms()
{
    static const QHash<QString, QString> table = [] {
        const QString pairs = QCoreApplication::translate(
            "MenuCommands",
            "add=insert calibrate=scale difference=subtract dimension=measure explode=split flip=mirror image=picture "
            "laser=kerf maximum=values merge=union noise=noisy pattern=repeat preferences=theme resize=transform "
            "settings=theme slope=derivatives thickness=offset vectorize=trace weld=union");
        QHash<QString, QString> found;
        for (const QString& pair : pairs.split(u' '))
            found[pair.section(u'=', 0, 0)] = pair.section(u'=', 1);
        return found;
    }();
    return table;
}

/// Whether they have a long stem in common, or differ by one letter.
bool areAlike(QStringView a, QStringView b)
{
    const qsizetype head = std::ranges::mismatch(a, b).in1 - a.begin();
    const qsizetype tail = std::mismatch(a.rbegin(), a.rend() - head, b.rbegin(), b.rend() - head).first - a.rbegin();
    return head >= 6 || (a.size() >= 5 && head + tail + 1 >= std::max(a.size(), b.size()));
}

struct Description {
    QStringList name;
    QStringList menus;
    QStringList tip;

    int worthOf(const QString& word) const
    {
        const auto starts = [&](const QString& other) { return other.startsWith(word); };
        if (std::ranges::any_of(name, starts) || starts(name.join(QString())))
            return name.contains(word) ? 46 : 40;
        if (std::ranges::any_of(menus, starts))
            return 20;
        if (word.size() > 3 && std::ranges::any_of(name, [&](const QString& other) { return areAlike(word, other); }))
            return 12;
        return std::ranges::any_of(tip, starts) ? 10 : name.join(QString()).contains(word) ? 5 : 0;
    }
};

} // namespace

std::vector<MenuCommand> commandsOf(const QMenuBar& bar)
{
    std::vector<MenuCommand> found;
    collectCommands(bar.actions(), {}, found);
    return found;
}

int scoreOf(const MenuCommand& command, const QString& query, Fit fit)
{
    const QStringList wanted = searchWordsOf(query);
    const Description own{searchWordsOf(command.name), searchWordsOf(command.menus.join(u' ')),
                          searchWordsOf(command.action ? command.action->statusTip() : QString())};
    int score = wanted.isEmpty() ? 1 : 0;
    for (const QString& word : wanted) {
        const QString other = synonyms().value(word);
        const int worth = std::max(own.worthOf(word), other.isEmpty() ? 0 : own.worthOf(other) * 2 / 3);
        if (worth == 0 && fit == Fit::EveryWord)
            return 0;
        score += fit == Fit::EveryWord || word.size() > 2 ? worth : 0;
    }
    const bool leads = !wanted.isEmpty() && own.name.join(u' ').startsWith(wanted.join(u' '));
    return score + (!leads ? 0 : wanted == own.name ? 8 : 4);
}

} // namespace batten
