#include "formats/files.h"
#include "formats/text/numbers.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

namespace batten::test {

class TableTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec2>;

    static ReadResult readText(const QByteArray& text, const TableOptions& options = {})
    {
        return readDrawing(text, {}, {.table = options});
    }
    static Points pointsOf(const ReadResult& result, std::size_t curve = 0)
    {
        return result.drawing.curves.at(curve).spec.points;
    }
    static QByteArray encoded(const QString& text, const char* encoding) { return QStringEncoder(encoding)(text); }

private slots:
    void decimalsAreRoundedCorrectly()
    {
        Random random(3);
        for (int i = 0; i < 5000; ++i) {
            const QByteArray text = QByteArray::number(random.between(-1, 1) * std::pow(10, i % 11), 'f', i % 13);
            QVERIFY2(readNumber(text) == text.toDouble(), text);
        }
    }

    void aSlipInTheDataIsNamedAndStartsNoCurve()
    {
        for (const QByteArray slip : {"3O 1", "3.0-1.0", "3;1", "0.12-100 3"}) {
            const ReadResult result = readText("0 0\n1 1\n2 0\n" + slip + "\n4 0\n5 1\n");
            QCOMPARE(pointsOf(result).size(), 5U);
            QVERIFY(result.notes.join(u' ').contains("Skipped line 4"));
        }
    }

    void anySavingGivesTheSamePoints_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("clean");
        const auto row = [](const char* name, const QByteArray& text, bool clean = true) {
            QTest::newRow(name) << text << clean;
        };
        row("plain", "0.25,1500\n-3,7.5\n12,-0.125\n");
        row("BOM and CRLF", "\xef\xbb\xbfx,y\r\n0.25,1500\r\n-3,7.5\r\n12,-0.125");
        row("bare CR and blank rows", "0.25 1500\r\r-3 7.5\r  \r12 -0.125\r\x1a");
        row("UTF-16 with a mark", encoded(u"\uFEFFx\ty\n0.25\t1500\n-3\t7.5\n12\t-0.125\n"_qs, "UTF-16LE"));
        row("a pandas index", "  x  y\n0 0.25 1500\n1 -3 7.5\n2 12 -0.125\n", false);
        row("R's row names", "\"x\",\"y\"\n\"1\",0.25,1500\n\"2\",-3,7.5\n\"3\",12,-0.125\n", false);
        row("a header of two words", "Point No X Y\n1 0.25 1500\n2 -3 7.5\n3 12 -0.125\n", false);
        row("bare units", "Y mm X mm\n1500 0.25\n7.5 -3\n-0.125 12\n");
        row("joined words", "Frame,PositionX,PositionY\n4,0.25,1500\n5,-3,7.5\n6,12,-0.125\n", false);
        row("errors first", "x_err,x_val,y_err,y_val\n1,0.25,1,1500\n1,-3,1,7.5\n1,12,1,-0.125\n", false);
        row("UTF-16 without one", encoded("0.25,1500\n-3,7.5\n12,-0.125\n", "UTF-16BE"));
        row("code page", encoded("Größe\n0.25;1500\n-3;7.5\n12;-0.125\n", "windows-1252"), false);
        row("decimal commas", "sep=;\nBreite;Tiefe\n0,25;1500\n-3;7,5\n;\n12;-0,125\n");
        row("decimal commas between spaces", "0,25 1500\n-3 7,5\n12 -0,125\n");
        row("quoted decimal commas", "\"0,25\",\"1500\"\n-3,\"7,5\"\n12,\"-0,125\"\n");
        row("thousands commas", "0.25,\"1,500.0\"\n-3,7.5\n12,-0.125\n");
        row("thousands points", "0,25;1.500\n-3;7,5\n12;-0,125\n");
        row("thousands spaces", "0,25\t1\u00a0500\n-3\t7,5\n12\t-0,125\n");
        row("spellings", ".25 +1.5D+03\n\u22123. 75E-1\n\uff11\uff12 -.125\n");
        row("accountants' negatives", "0.25,1500\n(3.0),7.5\n12,0.125-\n");
        row("tabs that line up", "0.25\t1500\n-3\t\t7.5\n12\t\t-0.125\n");
        row("comments", "# made by hand\n% 1,2\n0.25,1500 # nose\n// 3,4\n-3,7.5\n12,-0.125\n");
        row("titles and units", "Survey 7\n\nx,y\n(mm),(mm)\n0.25,1500\n-3,7.5\n12,-0.125\n\nChecked twice.\n");
        row("a lone quote in the title", "\"Big wing\n0.25,1500\n-3,7.5\n12,-0.125\n");
        row("padding of zeros", QByteArray("Probe\0\0\0\n0.25;1500\n-3;7.5\n12;-0.125\n", 36));
        row("a count above", "3\n0.25 1500\n-3 7.5\n12 -0.125\n");
        row("labels", "\"Nose, left\",0.25,1500\n\"Two\nlines\",-3,7.5\nTail,12,-0.125\n");
        row("named columns", "Y (mm),note,X (mm),\n1500,a,0.25,\n7.5,,-3,\n-0.125,c,12,\n");
        row("names between spaces", "id Y [mm] X [mm]\nA 1500 0.25\nB 7.5 -3\nC -0.125 12\n");
        row("names in a comment", "# s; pos_x; pos_y\n0;0.25;1500\n1;-3;7.5\n2;12;-0.125\n", false);
        row("pairs", "[(0.25, 1500), (-3, 7.5),\n (12, -0.125)]");
        row("a NumPy array", "[[ 2.5e-01  1.5e+03]\n [-3.0e+00  7.5e+00]\n [ 1.2e+01 -1.25e-01]]");
        row("Markdown", "| x | y |\n|---|---|\n| 0.25 | 1500 |\n| -3 | 7.5 |\n| 12 | -0.125 |\n");
        row("totals", "A,0.25,1500\nB,-3,7.5\nC,12,-0.125\nTotal,9.25,1507.375\n", false);
        row("MSES bounds", "Foil\n-2 3 -2.5 3.5\n0.25 1500\n-3 7.5\n12 -0.125\n", false);
    }

    void anySavingGivesTheSamePoints()
    {
        QFETCH(QByteArray, text);
        QFETCH(bool, clean);
        const ReadResult result = readText(text);
        QCOMPARE(result.drawing.curves.size(), 1U);
        QCOMPARE(pointsOf(result), (Points{{0.25, 1500}, {-3, 7.5}, {12, -0.125}}));
        QVERIFY2(result.notes.isEmpty() == clean, qPrintable(result.notes.join(u' ')));
    }

    void namesSurviveTheirCodePage()
    {
        for (const auto& [name, encoding] : {std::pair{"Flügel", "windows-1252"},
                                             {"翼型数据", "GB18030"},
                                             {"つばさの形", "Shift_JIS"},
                                             {"Профиль крыла", "windows-1251"}}) {
            const ReadResult result = readText(encoded(name + QString("\n0 0\n1 1\n"), encoding));
            QCOMPARE(result.drawing.curves[0].appearance.name, name);
        }
    }

    void aBadRowIsNamedWhereverItIs_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("line");
        QTest::newRow("first") << QByteArray("oops,1\n0,0\n1,1\n2,0\n") << 1;
        QTest::newRow("inside") << QByteArray("x,y\r\n0,0\r\n1,1\r\n2,oops\r\n2,0\r\n") << 4;
        QTest::newRow("both cells") << QByteArray("0,0\n1,1\nfoo,bar\n2,0\n") << 3;
        QTest::newRow("last") << QByteArray("0 0\n1 1\n2 0\n3") << 4;
        QTest::newRow("NaN") << QByteArray("0,0\nNaN,NaN\n1,1\n2,0\n") << 2;
        QTest::newRow("overflow") << QByteArray("0,0\n1,1e999\n1,1\n2,0\n") << 2;
        QTest::newRow("spreadsheet error") << QByteArray("0,0\n#DIV/0!,3\n1,1\n2,0\n") << 2;
        QTest::newRow("empty cell") << QByteArray("0\t0\n\t3\n1\t1\n2\t0\n") << 2;
    }

    void aBadRowIsNamedWhereverItIs()
    {
        QFETCH(QByteArray, text);
        QFETCH(int, line);
        const ReadResult result = readText(text);
        QCOMPARE(pointsOf(result), (Points{{0, 0}, {1, 1}, {2, 0}}));
        QVERIFY2(result.notes.join(u' ').contains(QString("line %1:").arg(line)), qPrintable(result.notes.join(u' ')));
    }

    void aTitleOrAnotherPairOfColumnsStartsACurve()
    {
        const ReadResult stacked = readText("NACA 0012\n0 0\n1 1\n\n2 0\nNACA 2412\n5 5\n6 7\n");
        QCOMPARE(pointsOf(stacked, 0).size(), 3U);
        QCOMPARE(pointsOf(stacked, 1), (Points{{5, 5}, {6, 7}}));
        QCOMPARE(stacked.drawing.curves[1].appearance.name, "NACA 2412");

        const ReadResult beside = readText("1.5,,Hot,\nX,Y,X,Y\n0,0,5,5\n1,1,6,7\n,,8,8\n");
        QCOMPARE(pointsOf(beside, 0), (Points{{0, 0}, {1, 1}}));
        QCOMPARE(pointsOf(beside, 1), (Points{{5, 5}, {6, 7}, {8, 8}}));
        QCOMPARE(beside.drawing.curves[0].appearance.name, "1.5");
        QCOMPARE(beside.notes, QStringList());
    }

    void columnsCanBeChosen()
    {
        const QByteArray text = "time,east,north\n10,1,2\n20,3,4\n";
        QVERIFY(readText(text).notes.join(u' ').contains("column 2 (east)"));
        const ReadResult result = readText(text, {.columns = {"East", "3", "time"}});
        QCOMPARE(pointsOf(result), (Points{{1, 2}, {3, 4}}));
        QCOMPARE(result.drawing.curves[0].spec.parameters, (std::vector{10.0, 20.0}));
        VERIFY_ERROR("north", readText(text, {.columns = {"east", "up"}}));
        VERIFY_ERROR("third column", readText("1,2\n3,4\n", {.needsParameters = true}));
    }

    void lednicerAirfoilsBecomeOneOutline()
    {
        const Points outline{{1, 0.01}, {0.5, 0.1}, {0.2, 0.08}, {0, 0}, {0.5, -0.05}, {1, -0.01}};
        const QByteArray upper = "0 0\n.2 .08\n.5 .1\n1 .01\n";
        const QByteArray lower = "0 0\n.5 -.05\n1 -.01\n";
        QCOMPARE(pointsOf(readText("Foil\n4. 3.\n\n" + upper + "\n" + lower)), outline);
        QCOMPARE(pointsOf(readText("Wrong counts\n5 9\n\n" + upper + "\n" + lower)), outline);
        QCOMPARE(pointsOf(readText("No gaps\n4 3\n" + upper + lower)), outline);
        QCOMPARE(pointsOf(readText("Cowl\n4 0\n\n" + upper)).size(), 4U);
        QCOMPARE(pointsOf(readText("Percent\n4.000 0\n2 1\n0 0\n2 -1\n4 0\n")).size(), 5U);
    }

    void whatIsAmbiguousIsSaid()
    {
        const QByteArray text = "1,250;2,500\n3,750;4,125\n";
        QCOMPARE(pointsOf(readText(text))[0], (Vec2{1.25, 2.5}));
        QVERIFY(readText(text).notes.join(u' ').contains("ambiguous"));
        QCOMPARE(pointsOf(readText(text, {.decimalMark = '.'}))[0], (Vec2{1250, 2500}));
        VERIFY_ERROR("Line 3", readText("x,y\n1,2\n1,234.5,6\n7,8\n"));
        VERIFY_ERROR("Line 2", readText("x,y\n0,5,1,25\n2,5,3,75\n"));
        QVERIFY(readText("x (in),y (in)\n0,0\n1,1\n").notes.join(u' ').contains("the unit 'in'"));
    }

    void aLongTableIsJudgedByMoreThanItsBeginning()
    {
        const ReadResult result =
            readText(QByteArray("100;200\n").repeated(20'000) + QByteArray("1,5;2,5\n").repeated(5000));
        QCOMPARE(pointsOf(result).size(), 25'000U);
        QCOMPARE(pointsOf(result).back(), (Vec2{1.5, 2.5}));
    }

    void whatIsNoTableIsRefused()
    {
        VERIFY_ERROR("empty", readText(" \n"));
        VERIFY_ERROR("two numbers", readText("x,y\n"));
        VERIFY_ERROR("not a text file", readText("%PDF-1.7\n1,2\n"));
        VERIFY_ERROR("--trace", readText("\x89PNG\r\n\x1a\n1,2\n"));
        VERIFY_ERROR(".xls workbook", readText("\xd0\xcf\x11\xe0 1,2"));
        VERIFY_ERROR("limit", readText("0,0\n1,1e101\n"));
        QCOMPARE(readText("0,1e-400\n1,1\n").drawing.curves.at(0).spec.points.at(0), Vec2{});
        VERIFY_ERROR("missing.csv", readFile("missing.csv"));
    }
};

BATTEN_TEST(TableTest)

} // namespace batten::test

#include "table_test.moc"
