#include "formats/files.h"
#include "formats/text/lengths.h"
#include "tests/support/testing.h"

namespace batten::test {

class TableSpellingsTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec2>;

    static ReadResult readText(const QByteArray& text, const ReadOptions& options = {})
    {
        return readDrawing(text, {}, options);
    }

private slots:
    void lengthsAreReadWhole()
    {
        const std::initializer_list<std::tuple<const char*, double, double>> cases{
            {"3/8", 0.375, 0},          {"7 3/8", 7.375, 0},
            {"7-3/8", 7.375, 0},        {"-7 3/8", -7.375, 0},
            {"−7-3/8", -7.375, 0},      {"7⅜", 7.375, 0},
            {"7 ⅜", 7.375, 0},          {"½", 0.5, 0},
            {"7 3⁄8", 7.375, 0},        {"7¹¹⁄₁₆", 7.6875, 0},
            {"7\u00a03 / 8", 7.375, 0}, {"7+3/8", 7.375, 0},
            {"9/8", 1.125, 0},          {"7 3/8\"", 7.375, 25.4},
            {"7 3/8 in.", 7.375, 25.4}, {"2'", 24, 25.4},
            {"2.5ft", 30, 25.4},        {"2' 7 3/8\"", 31.375, 25.4},
            {"2'-7\"", 31, 25.4},       {"2′7½″", 31.5, 25.4},
            {"2 ft 7 in", 31, 25.4},    {"2'7", 31, 25.4},
            {"-0'6''", -6, 25.4},       {"2-1-2+", 25.3125, 25.4},
            {"2-01-2-", 25.1875, 25.4}, {"0–11–7", 11.875, 25.4},
            {"0.6CM", 0.6, 10},         {"1e3 mm", 1000, 1},
            {"5 µm", 5, 1e-3},          {"1,200 mm", 1200, 1}};
        for (const auto& [text, value, millimetres] : cases) {
            const std::optional<SpelledLength> length = readSpelledLength(text, '.');
            QVERIFY2(length && length->value == value && length->millimetres == millimetres, text);
        }
        for (const char* text : {"7 9/8", "1/0", "3/8/2024", "03/15", "3/2024", "2024-01-02", "2-12-3", "2-1-8", "1-2",
                                 "7 3/8x", "7 kg", "10²", "2'13\"", "12°30'", "5 5 mm", "--3/8", "mm", "7.5 1/2"})
            QVERIFY2(!readSpelledLength(text, '.'), text);
    }

    void tablesGiveThePointsThatAPersonWouldSee_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("note"); // Empty if there must be none.
        const auto row = [](const char* name, const QByteArray& text, const char* note = "") {
            QTest::newRow(name) << text << note;
        };
        row("fractions between tabs", "0\t4 1/2\n12 3/4\t7 3/8\n25.4\t5/8\n");
        row("fractions between commas", "x,y\n0,4½\n12-3/4,\"7 3/8\"\n25.4,⅝\n");
        row("fractions between spaces", "0 4 1/2\n12 3/4 7 3/8\n25.4 5/8\n", "'4 1/2' in line 1 as one number");
        row("units", "0mm,0.45cm\n0.01275m,7.375mm\n1in,625um\n");
        row("units after spaces", "0 mm 0.45 cm\n12.75 mm 7.375 mm\n1 in 0.625 mm\n");
        row("inch marks in quotes", "0,4.5\n12.75,7.375\n\"1\"\"\",0.625\n", "converted to mm");
        row("a word after a number", "0 kg\t4.5\n12.75 kg\t7.375\n25.4 kg\t0.625\n", "Left out 'kg'");
        row("keys", "at point X=  0 Y=4.5 Z=0\nat point X=12.75  Y=7.375  Z=0\nat point X=25.4 Y=0.625 Z=0\n",
            "Z is constant");
        row("keys in any order", "y=4,5; x=0\nx: 12,75, y: 7 3/8\n(X = 1in, Y = 0,625)\n", "converted");
        row("keys in the XZ plane", "X=0 Y=3 Z=4.5\nX=12.75 Y=3 Z=7.375\nX=25.4 Y=3 Z=0.625\n", "y from Z");
        row("a centre among keys", "X=0 Y=4.5\nbulge 1\ncenter X=9 Y=9\nX=12.75 Y=7.375\nX=25.4 Y=0.625\n", "line 3");
        row("a bad key", "X=0 Y=4.5\nX=3 Y=4 5\nX=12.75 Y=7.375\nX=25.4 Y=0.625\n", "'4 5' is not");
        row("JSON objects", "[{\"x\": 0, \"y\": 4.5}, {\"x\": 12.75,\n\"y\": 7.375},\n{\"y\": 0.625, \"x\": 25.4}]");
        row("JSON lines", "{\"x\": 0, \"y\": 4.5}\n{\"x\": 12.75, \"y\": 7.375}\n{\"x\": 25.4, \"y\": 0.625}\n");
        row("a key on each line", "- x: 0\n  y: 4.5\n- x: 12.75\n  y: 7.375\n- x: 25.4\n  y: 0.625\n");
        row("a missing key", "x1=0 y1=4.5\ny2=3\nx3=12.75 y3=7.375\nx4=25.4 y4=0.625\n", "line 2: X is empty");
        row("a line without keys", "x=0 y=4.5\n3 4\nx=12.75 y=7.375\nx=25.4 y=0.625\n", "line 2: '3 4'");
        row("half a value", "x=0 y=4.5\nx=1, 234 y=2\nx=1;5 y=2\nx=12.75 y=7.375\nx=25.4 y=0.625\n", "line 3: '1;5'");
        row("labels after keys", "X=0 Y=4.5 (nose)\nX=12.75 Y=7 3/8 P2\nX=25.4 Y=0.625 P3\n",
            "Left out 'nose' in line 1");
        row("keys above a table", "Origin: x=5 y=6\nScale: x=1 y=1\n0 4.5\n12.75 7.375\n25.4 0.625\n");
        row("points called X and Y", "name,x,y\nX,0,4.5\nY,12.75,7.375\nZ,25.4,0.625\n");
        row("points called north and east", "North gate,0,4.5\nB,12.75,7.375\nEast gate,25.4,0.625\n");
        row("points called stations", "Sta 0,0,4.5\nPC,12.75,7.375\nPT,25.4,0.625\n");
        row("an error in z", "x,height,z_err\n0,4.5,1\n12.75,7.375,2\n25.4,0.625,1\n", "(height)");
        row("a column of units", "0 4.5\n12.75 7.375 M\n25.4 0.625 cm\n", "Left out 'M'");
        row("feet in the header", "x (ft),y (ft)\n0,4.5\n12.75,7.375\n25.4,0.625\n", "A scale of 304.8");
        row("a point number", "1 0 4.5\n2 12.75 7.375\n3 25.4 0.625\n", "column 1 numbers the points");
        row("numbers with gaps", "Pt,a,b\n101,0,4.5\n105,12.75,7.375\n210,25.4,0.625\n", "numbers the points");
        row("a constant x", "7,0,4.5\n7,12.75,7.375\n7,25.4,0.625\n", "column 1 is constant");
        row("a constant y with rounding", "X,Y,Z\n0,1e-15,4.5\n12.75,0,7.375\n25.4,-2e-15,0.625\n", "(Y) is constant");
        row("a number and a constant", "1;0;9;4,5\n2;12,75;9;7,375\n3;25,4;9;0,625\n", "y from column 4");
        row("only x and z", "id,z,x\nA,4.5,0\nB,7.375,12.75\nC,0.625,25.4\n");
        row("northing first", "Northing (mm),Easting (mm)\n4.5,0\n7.375,12.75\n0.625,25.4\n");
        row("N and E", "P,N,E,Z\n1,4.5,0,3\n2,7.375,12.75,4\n3,0.625,25.4,6\n", "column 3 (E)");
        row("latitude first", "lat,lon\n4.5,0\n7.375,12.75\n0.625,25.4\n");
        row("x over y", "Rib\nx,0,12.75,25.4\ny,4.5,7.375,0.625\n");
        row("y over x, under numbers", "No;1;2;3\nY (mm);4,5;7,375;0,625\nX (mm);0;12,75;25,4\n", "x from row 3");
        row("a row of stations", "Station,0,12.75,25.4\nSheer,4.5,7.375,0.625\nChine,1,2,3\nKeel,0,1,1\n",
            "y from row 2 (Sheer)");
        row("assignments", "x = np.array([0, 12.75, 25.4])\ny = [4.5, 7.375, 0.625];\n");
        row("labels before spaces", "x: 0 12.75 25.4\ny: 4.5 7.375 0.625\n");
        row("a gap in a row", "x,0,oops,12.75,25.4\ny,4.5,1,7.375,0.625\n", "Skipped column 3: 'oops'");
        row("a label like a comment", "A,0,4.5\n#2,1,1\nB,12.75,7.375\nC,25.4,0.625\n", "Skipped line 2");
    }

    void tablesGiveThePointsThatAPersonWouldSee()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, note);
        const ReadResult result = readText(text);
        QCOMPARE(result.drawing.curves.size(), 1U);
        QCOMPARE(result.drawing.curves[0].spec.points, (Points{{0, 4.5}, {12.75, 7.375}, {25.4, 0.625}}));
        const QString notes = result.notes.join(u' ');
        QVERIFY2(note.isEmpty() ? notes.isEmpty() : notes.contains(note), qPrintable(notes));
    }

    void boatOffsetsAreInches()
    {
        const QByteArray text = "Station,Height\n0,2-3-4\n24,2-1-2+\n";
        const ReadResult inches = readText(text, {.unit = Unit::Inch});
        QCOMPARE(inches.drawing.curves[0].spec.points, (Points{{0, 27.5}, {24, 25.3125}}));
        QCOMPARE(inches.notes, QStringList());
        const ReadResult mixed = readText(text);
        QCOMPARE(mixed.drawing.curves[0].spec.points[1], (Vec2{24, 642.9375}));
        QVERIFY(mixed.notes.join(u' ').contains("such as '24' in line 3, were read as mm"));
        const ReadResult headed = readText("Station (ft),Height\n0,2-3-4\n2,2-1-2+\n");
        QCOMPARE(headed.drawing.curves[0].spec.points[1], (Vec2{609.6, 642.9375}));
        QCOMPARE(headed.notes, QStringList());
    }

    void columnsThatAreDataStayData()
    {
        const auto second = [](const QByteArray& text, const TableOptions& options = {}) {
            return readText(text, {.table = options}).drawing.curves.at(0).spec.points.at(1);
        };
        QCOMPARE(second("0,5\n1,7\n2,4\n"), (Vec2{1, 7}));
        QCOMPARE(second("x,y\n5,0\n5,10\n"), (Vec2{5, 10}));
        QCOMPARE(second("X range,0,100\nY range,0,50\n0,5\n1,7\n2,4\n3,9\n4,1\n5,0\n"), (Vec2{1, 7}));
        QCOMPARE(readText("Rib A\nx=1 y=2\nx=3 y=4\nRib B\nx=9 y=2\nx=7 y=4\n").drawing.curves.at(1).appearance.name,
                 "Rib B");
        QCOMPARE(second("0,5,0\n1,7,0\n2,4,0\n"), (Vec2{1, 7}));
        QCOMPARE(second("year,a,b\n2001,5,1\n2002,7,3\n2003,4,2\n"), (Vec2{2002, 7}));
        QCOMPARE(second("0,5,0\n1,7,2\n2,4,3\n", {.needsParameters = true}), (Vec2{1, 7}));
        QCOMPARE(second("2024-01-02,1,5\n2024-01-03,3,7\n"), (Vec2{3, 7}));
        QCOMPARE(second("0,10,20,30\n0,5,7,4\n"), (Vec2{10, 5}));
        QCOMPARE(second("0,10,20,30\n0,5,7,4\n", {.columns = {"1", "2"}}), (Vec2{0, 5}));
        QCOMPARE(second("0,10\n1,5\n", {.alongRows = true}), (Vec2{10, 5}));
        QCOMPARE(second("a,b,c,d\n0,10,20,30\n1,5,7,4\n"), (Vec2{1, 5}));
        QVERIFY(readText("3/15,1,5\n3/17,3,7\n").notes.join(u' ').contains("not as a date"));
    }

    void aRowOfAnyLengthIsReadToItsEnd()
    {
        const ReadResult result =
            readText("x" + QByteArray(",1,2").repeated(20'000) + "\ny" + QByteArray(",3,4").repeated(20'000));
        QCOMPARE(result.drawing.curves.at(0).spec.points.size(), 40'000U);
        VERIFY_ERROR("cannot be paired", readText("x 0 1 2\ny 5 7\n"));
    }

    void aFlapInLednicerLayoutLosesItsCounts()
    {
        const Points outline{{1, -0.3}, {0.85, -0.05}, {0.7, -0.02}, {0.8, -0.2}, {1, -0.3}};
        QCOMPARE(readText("FLAP\n3. 3.\n\n.7 -.02\n.85 -.05\n1 -.3\n\n.7 -.02\n.8 -.2\n1 -.3\n")
                     .drawing.curves[0]
                     .spec.points,
                 outline);
        QCOMPARE(readText("2 2\n3 3\n5 4\n7 1\n9 0\n").drawing.curves[0].spec.points.size(), 5U);
    }

    void aRefusalQuotesTheCell()
    {
        VERIFY_ERROR("'Mon 1st', in line 2", readText("day,level\nMon 1st,3.2\nTue 2nd,3.9\n"));
        VERIFY_ERROR("'12 kg', in line 3", readText("Run 7\nname;m;v\nA;12 kg;3,5\n"));
        VERIFY_ERROR("'5%', in line 2", readText("x1\ty1\n5%\t6%\n"));
        VERIFY_ERROR("'A', in line 1", readText("A,1,2\nB,3,4\n", {.table = {.columns = {"1", "2"}}}));
        VERIFY_ERROR("is a comment", readText("#1,0,0\n#2,1,1\n"));
    }

    void aUnitInAHeaderIsNotedUnlessOneWasChosen()
    {
        const QByteArray text = "x (in),y (in)\n0,0\n1,1\n";
        QVERIFY(readText(text, {.usualUnit = Unit::Centimetre}).notes.join(u' ').contains("read as cm"));
        QCOMPARE(readText(text, {.unit = Unit::Centimetre}).notes, QStringList());
        QVERIFY(readText("x (m),y (mm)\n0,0\n1,1\n").notes.join(u' ').contains("'m' for x and 'mm' for y"));
    }
};

BATTEN_TEST(TableSpellingsTest)

} // namespace batten::test

#include "table_spellings_test.moc"
