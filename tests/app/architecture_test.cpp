#include "tests/support/testing.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace batten::test {

class ArchitectureTest : public QObject {
    Q_OBJECT

    /// Each match of `pattern` in the sources below `folder`, after the name of its file.
    static QStringList matchesIn(const QString& folder, const QString& pattern)
    {
        const QRegularExpression wanted(pattern);
        QStringList found;
        QDirIterator files(BATTEN_SOURCE_DIR "/" + folder, {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
        if (!files.hasNext())
            found.append(folder + " has no sources");
        while (files.hasNext()) {
            const QString text = QString::fromUtf8(contentsOf(files.next()));
            for (const QRegularExpressionMatch& match : wanted.globalMatch(text))
                found.append(files.fileName() + ": " + match.captured());
        }
        return found;
    }

private slots:
    void eachFolderIncludesOnlyThoseBeforeIt()
    {
        QStringList later{"core/spline", "core/notation", "core/document", "core/formats", "core/study", "ui/analysis",
                          "ui/widgets",  "ui/canvas",     "ui/charts",     "ui/commands",  "ui/tools",   "ui/dialogs",
                          "ui/panels",   "ui/window",     "app",           "python"};
        while (later.size() > 1) {
            const QString folder = later.takeFirst();
            QCOMPARE(matchesIn(folder, "#include \"(" + later.join(u'|').remove("core/") + ")/.*"), QStringList());
        }
    }

    void theLibraryKeepsItsPrivateHeadersAndKnowsNoQt()
    {
        for (const char* folder : {"app", "core", "python", "tests", "ui"})
            QCOMPARE(matchesIn(folder, "#include \"(core/)?spline/.*"), QStringList());
        for (const char* folder : {"core/spline", "core/notation", "python"})
            QCOMPARE(matchesIn(folder, "#include (<Q|\"(document|formats|study|ui|app)/).*"), QStringList());
    }

    void theProgramsNameNoParticularMethod()
    {
        for (const char* folder : {"app", "core/document", "core/study", "python", "ui"})
            QCOMPARE(matchesIn(folder, "\\bMethod::\\w+"), QStringList());
    }
};

BATTEN_TEST(ArchitectureTest)

} // namespace batten::test

#include "architecture_test.moc"
