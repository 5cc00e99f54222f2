#pragma once

#include "document/drawing.h"
#include "document/text.h"

#include <QCoreApplication>
#include <QMap>
#include <QStringList>

namespace batten {

/// Counts the things in a drawing that are not read, by kind, and keeps the first few faults.
class Skipped {
    Q_DECLARE_TR_FUNCTIONS(Skipped)

public:
    void add(const QString& kind, qsizetype count = 1)
    {
        m_counts[m_counts.size() < 20 || m_counts.contains(kind) ? kind.left(50) : tr("other")] += count;
    }

    void addFault(const QString& sentence)
    {
        if (++m_faultCount <= 5)
            m_faults.append(sentence);
    }

    /// Runs `work` on one element. An Error then costs only that element: `describe` turns its message into a note.
    /// Returns whether all went well.
    template <class Work, class Describe>
    bool attempt(Work work, Describe describe)
    {
        try {
            work();
            return true;
        } catch (const PointLimitError&) {
            throw;
        } catch (const Error& error) {
            addFault(describe(messageOf(error)));
            return false;
        }
    }

    QStringList notes() const
    {
        QStringList notes = m_faults;
        if (m_faultCount > m_faults.size())
            notes.append(tr("There were %1 such faults in all.").arg(m_faultCount));
        QStringList parts;
        for (auto entry = m_counts.begin(); entry != m_counts.end(); ++entry)
            parts.append(QString("%1 %2").arg(entry.value()).arg(entry.key()));
        return parts.isEmpty() ? notes : notes << tr("Skipped %1.").arg(parts.join(", "));
    }

private:
    QMap<QString, qsizetype> m_counts;
    QStringList m_faults;
    qsizetype m_faultCount = 0;
};

} // namespace batten
