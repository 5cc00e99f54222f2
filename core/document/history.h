#pragma once

#include "document/changes.h"

#include <QUndoStack>

#include <functional>

namespace batten {

/// The undo steps of a document. Past a limit of memory it forgets the oldest, though never the newest.
class History : public QUndoStack {
    Q_OBJECT

public:
    /// Takes changes back, and leaves them ready to take that back in turn.
    using Turn = std::function<void(std::vector<Change>&)>;

    explicit History(Turn turn) : m_turn(std::move(turn)) {}

    /// The changes have been applied already.
    void add(const QString& title, std::vector<Change> changes);
    void setMemoryLimit(std::size_t bytes) { m_limit = bytes; }

signals:
    void forgotOldest();

private:
    class Step;

    const Step& stepAt(int index) const;
    void forgetBefore(int first);

    Turn m_turn;
    std::size_t m_limit = std::size_t{512} << 20U;
};

} // namespace batten
