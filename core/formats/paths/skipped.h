#pragma once

#include <QCoreApplication>
#include <QMap>
#include <QStringList>

namespace batten {

/// Counts the things in a drawing that are not read, by kind.
class Skipped {
    Q_DECLARE_TR_FUNCTIONS(Skipped)

public:
    void add(const QString& kind)
    {
        ++m_counts[m_counts.size() < 20 || m_counts.contains(kind) ? kind.left(40) : tr("other")];
    }

    /// One note, or none.
    QStringList notes() const
    {
        QStringList parts;
        for (auto entry = m_counts.begin(); entry != m_counts.end(); ++entry)
            parts.append(QString("%1 %2").arg(entry.value()).arg(entry.key()));
        return parts.isEmpty() ? parts : QStringList(tr("Skipped %1.").arg(parts.join(", ")));
    }

private:
    QMap<QString, qsizetype> m_counts;
};

} // namespace batten
