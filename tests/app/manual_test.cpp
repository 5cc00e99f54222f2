#include "tests/app/run_cli.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRegularExpression>

namespace batten::test {

class ManualTest : public QObject {
    Q_OBJECT

    static QString textOf(const QString& path)
    {
        QFile file(QDir(BATTEN_SOURCE_DIR).filePath(path));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    static QSet<QString> matchesOf(const QString& pattern, const QString& text)
    {
        QSet<QString> found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found.insert(match.captured(1));
        return found;
    }

private slots:
    void namesExactlyTheOptionsThereAre()
    {
        const QString option = "(--[a-z][a-z-]*)";
        QSet<QString> options;
        for (const char* command : {"points", "sample", "info", "export", "study"})
            options += matchesOf(option, runCli({command, "--help"}).output);
        QVERIFY(options.contains("--simplify"));
        for (const char* page : {"docs/cli.md", "packaging/batten-cli.1"}) {
            const QSet<QString> named = matchesOf(option, textOf(page).replace("\\-", "-")) << "--help";
            QCOMPARE((options - named).values(), QStringList());
            QCOMPARE((named - options).values(), QStringList());
        }
    }

    void namesEachKeyOfInfo()
    {
        const QStringList keys = runCli({"info", "-", "--json", "--param", "x"}, "0 0\n1 2\n3 1\n").firstCurve().keys();
        QVERIFY(keys.contains("length"));
        for (const QString& key : keys)
            QVERIFY2(textOf("docs/cli.md").contains('`' + key + '`'), qPrintable(key));
    }

    void linksLeadSomewhere()
    {
        QFileInfoList pages = QDir(BATTEN_SOURCE_DIR "/docs").entryInfoList({"*.md"});
        QVERIFY(!pages.isEmpty());
        pages.append(QFileInfo(BATTEN_SOURCE_DIR "/README.md"));
        for (const QFileInfo& page : pages) {
            for (const QString& target : matchesOf(R"(\]\(([^)#:]+)[)#])", textOf(page.filePath())))
                QVERIFY2(page.dir().exists(target), qPrintable(page.fileName() + ": " + target));
        }
    }
};

BATTEN_TEST(ManualTest)

} // namespace batten::test

#include "manual_test.moc"
