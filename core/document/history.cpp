#include "document/history.h"

namespace batten {

class History::Step final : public QUndoCommand {
public:
    Step(const QString& title, std::shared_ptr<std::vector<Change>> made, const Turn& turn)
        : QUndoCommand(title), changes(std::move(made)), m_turn(turn)
    {
        for (const Change& change : *changes)
            bytes += bytesHeldBy(change);
    }

    void undo() override { m_turn(*changes); }

    void redo() override
    {
        if (std::exchange(m_isPushed, true))
            m_turn(*changes);
    }

    std::shared_ptr<std::vector<Change>> changes;
    std::size_t bytes = 0; ///< While it is done.

private:
    const Turn& m_turn;
    bool m_isPushed = false;
};

const History::Step& History::stepAt(int index) const
{
    return *static_cast<const Step*>(command(index));
}

void History::add(const QString& title, std::vector<Change> changes)
{
    push(new Step(title, std::make_shared<std::vector<Change>>(std::move(changes)), m_turn));
    std::size_t total = 0;
    int firstKept = count() - 1;
    for (int i = count(); i-- > 0;) {
        total += stepAt(i).bytes;
        if (total <= m_limit / 4 * 3) // Room for some steps more, so that it seldom has to forget.
            firstKept = i;
    }
    if (total > m_limit && firstKept > 0)
        forgetBefore(firstKept);
}

/// QUndoStack cannot drop its oldest commands, so it is filled anew.
void History::forgetBefore(int first)
{
    std::vector<std::unique_ptr<Step>> kept;
    for (int i = first; i < count(); ++i)
        kept.push_back(std::make_unique<Step>(stepAt(i).text(), stepAt(i).changes, m_turn));
    const int clean = cleanIndex() - first;
    {
        const QSignalBlocker quiet(this);
        clear();
        if (clean != 0)
            resetClean();
        for (std::unique_ptr<Step>& step : kept) {
            push(step.release());
            if (index() == clean)
                setClean();
        }
    }
    emit indexChanged(index());
    emit forgotOldest();
}

} // namespace batten
