#include "formats/project/point_runs.h"

#include "document/text.h"
#include "formats/format.h"
#include "formats/text/decoding.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace batten {
namespace {

constexpr int depthOfPoints = 5;

class PointScanner {
public:
    PointScanner(const char* at, const char* end) : m_at(at), m_end(end) {}

    const char* position() const { return m_at; }

    bool take(char wanted)
    {
        skipSpace();
        return m_at != m_end && *m_at == wanted && ++m_at;
    }

    /// Returns how many numbers the next point has, or 0 if something else comes next.
    std::size_t takePoint(std::array<double, 3>& numbers)
    {
        std::size_t count = 0;
        for (char before = '['; count < numbers.size() && take(before); before = ',') {
            skipSpace();
            std::string_view rest(m_at, m_end);
            const std::optional<double> number = takeLeadingNumber(rest);
            if (!number)
                return 0;
            numbers[count++] = *number;
            m_at = rest.data();
        }
        return count >= 2 && take(']') ? count : 0;
    }

private:
    void skipSpace()
    {
        while (m_at != m_end && (*m_at == ' ' || *m_at == '\n' || *m_at == '\r' || *m_at == '\t'))
            ++m_at;
    }

    const char* m_at;
    const char* m_end;
};

} // namespace

PointRuns::PointRuns(const QByteArray& json, const Progress& progress)
{
    int depth = 0;
    bool inString = false;
    bool inList = false; // Of what would hold the points. A pair in an object is none.
    qsizetype copied = 0;
    for (qsizetype i = 0; i < json.size(); ++i) {
        const char c = json[i];
        if (inString || c == '"') {
            i += inString && c == '\\' ? 1 : 0;
            inString = inString != (c == '"');
        } else if (c == ']' || c == '}') {
            --depth;
        } else if (const qsizetype end = c == '[' && inList && depth + 1 == depthOfPoints ? lift(json, i, progress) : i;
                   end > i) {
            m_remainder.append(QByteArrayView(json).sliced(copied, i - copied));
            m_remainder += "\"\\u0000" + QByteArray::number(static_cast<qulonglong>(m_runs.size() - 1)) + '"';
            copied = end;
            i = end - 1;
        } else if (c == '[' || c == '{') {
            if (++depth > nestingLimit)
                fail(QCoreApplication::translate("Project", "Line %1 is nested deeper than the limit of 256.")
                         .arg(lineAt(json, i)));
            inList = depth + 1 == depthOfPoints ? c == '[' : inList;
            requireWithinPointLimit(m_points += inList && depth == depthOfPoints ? 1 : 0);
        }
    }
    m_remainder.append(QByteArrayView(json).sliced(copied));
}

qsizetype PointRuns::lift(const QByteArray& json, qsizetype at, const Progress& progress)
{
    PointScanner in(json.constData() + at, json.constData() + json.size());
    Run run;
    for (std::array<double, 3> numbers{}; run.width == 0 || in.take(',');) {
        const std::size_t width = in.takePoint(numbers);
        if (width == 0 || (run.width > 0 && width != run.width))
            break;
        run.width = width;
        run.numbers.insert(run.numbers.end(), numbers.begin(), numbers.begin() + static_cast<std::ptrdiff_t>(width));
        at = in.position() - json.constData();
        if (++m_points % 4096 == 0) {
            requireWithinPointLimit(m_points);
            report(progress, static_cast<double>(at) / static_cast<double>(json.size()));
        }
    }
    if (run.width > 0)
        m_runs.push_back(std::move(run));
    return at;
}

const PointRuns::Run* PointRuns::runFor(const QJsonValue& value) const
{
    const QString text = value.toString();
    const std::size_t index =
        text.startsWith(QChar(0)) ? static_cast<std::size_t>(text.mid(1).toULongLong()) : m_runs.size();
    return index < m_runs.size() ? &m_runs[index] : nullptr;
}

} // namespace batten
