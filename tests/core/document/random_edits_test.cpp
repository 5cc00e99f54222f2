#include "formats/files.h"
#include "tests/core/document/random_edits.h"
#include "tests/support/bytes.h"

#include <QTemporaryDir>

namespace batten::test {

class RandomEditsTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodTakesAnyEdit()
    {
        for (const MethodInfo& method : methods()) {
            Random random(static_cast<unsigned>(method.id));
            int solved = 0;
            for (int session = 0; session < 6; ++session) {
                Document document;
                document.reset(SolvedDrawing(
                    {.curves = {{{}, {random.walk(9), {.method = method.id, .closed = session % 2 == 1}}}}}));
                const QByteArray first = bytesOf(document.drawing());
                for (int round = 0; round < 25; ++round) {
                    randomStep(document, random);
                    for (const CurveId id : document.curveIds()) {
                        QVERIFY2(showsAFreshSolve(document, id), method.name.data());
                        solved += document.spec(id).settings.method == method.id && document.solved(id).curve() ? 1 : 0;
                    }
                    QCOMPARE(readDrawing(bytesOf(document.drawing()), {}).drawing, document.drawing());
                }
                document.undoStack().setIndex(0);
                QCOMPARE(bytesOf(document.drawing()), first);
            }
            QVERIFY2(solved > 20, method.name.data()); // Or the edits have not tried this method.
        }
    }

    void thousandsOfEditsAreShownTrulyAndCanAllBeUndone()
    {
        Random random(1);
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.batten");
        Document document;
        document.reset(SolvedDrawing({.curves = {{{}, {random.walk(700)}},
                                                 {{}, randomMixture(random, 600, true)},
                                                 {{}, randomMixture(random, 8, false)},
                                                 {{}, {random.walk(5)}}}}));
        for (int session = 0; session < 4; ++session) {
            const QByteArray first = bytesOf(document.drawing());
            for (int round = 0; round < 750; ++round) {
                randomStep(document, random);
                for (const CurveId id : document.curveIds())
                    QVERIFY2(showsAFreshSolve(document, id), qPrintable(QString("round %1").arg(round)));
                if (round % 50 == 49) {
                    writeFile(path, projectFormat(), document.drawing());
                    QCOMPARE(readFile(path).drawing, document.drawing());
                }
            }
            const int last = document.undoStack().index();
            QVERIFY(last > 200);
            QVERIFY(std::ranges::any_of(document.curveIds(), [&](CurveId id) { return hasArcs(document.spec(id)); }));
            document.undoStack().setIndex(0);
            QCOMPARE(bytesOf(document.drawing()), first);
            document.undoStack().setIndex(last);
            QCOMPARE(bytesOf(document.drawing()), contentsOf(path));
            document.reset(SolvedDrawing(readFile(path).drawing));
        }
    }
};

BATTEN_TEST(RandomEditsTest)

} // namespace batten::test

#include "random_edits_test.moc"
