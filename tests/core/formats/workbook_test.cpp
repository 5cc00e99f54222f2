#include "formats/files.h"
#include "tests/support/packing.h"
#include "tests/support/testing.h"

namespace batten::test {

class WorkbookTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec2>;

    static Points pointsOf(const ReadResult& result) { return result.drawing.curves.at(0).spec.points; }

    /// Of one sheet. Style 1 shows a date, and the shared strings are "y", "x" and "7 3/8".
    static QByteArray xlsxOf(const QByteArray& rows, quint32 statedSize = 0)
    {
        return zipped(
            {{"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Rib' r:id='a'/></sheets></workbook>"},
             {"xl/_rels/workbook.xml.rels",
              "<Relationships><Relationship Id='a' Target='/xl/sheets/one.xml'/>"
              "<Relationship Id='b' Type='o/sharedStrings' Target='words.xml'/>"
              "<Relationship Id='c' Type='o/styles' Target='../looks.xml'/></Relationships>"},
             {"xl/words.xml", "<sst><si><t>y</t><rPh><t>wai</t></rPh></si><si><t>x</t></si>"
                              "<si><r><t>7 </t></r><r><t>3/8</t></r></si></sst>"},
             {"looks.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 &quot;days&quot;'/></numFmts>"
                           "<cellXfs><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>"},
             {"xl/sheets/one.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}},
            statedSize);
    }

private slots:
    void anXlsxGivesItsStoredValues()
    {
        const ReadResult result = readDrawing(
            xlsxOf("<row r='2'><c r='B2' t='s'><v>0</v></c><c r='D2' t='s'><v>1</v></c></row>"
                   "<row><c r='B3'><f>1/3</f><v>0.33333333333333331</v></c><c/><c><v>1.234</v></c></row>"
                   "<row r='4'><c r='B4' t='s'><v>2</v></c><c r='D4' t='inlineStr'><is><t>2,5</t></is></c></row>"
                   "<row r='5'><c r='B5' s='1'><v>45359</v></c><c r='D5'><v>3</v></c></row>"
                   "<row r='6'><c r='B6'><f>A1*2</f></c><c r='D6'><v>4</v></c></row>"
                   "<row r='7'><c r='B7' t='e'><v>#DIV/0!</v></c><c r='D7'><v>5</v></c></row>"
                   "<row r='8'><c r='B8'><v>-1E-3</v></c><c r='D8'><v>6</v></c></row>"),
            {});
        QCOMPARE(pointsOf(result), (Points{{1.234, 1.0 / 3}, {2.5, 7.375}, {6, -0.001}}));
        QCOMPARE(result.notes,
                 (QStringList{"Skipped row 5: '2024-03-08' is not a number.", "Skipped row 6: '=A1*2' is not a number.",
                              "Skipped row 7: '#DIV/0!' is not a number."}));
    }

    void anOdsRepeatsItsCellsAndRows()
    {
        const QByteArray two = "o:value-type='percentage' o:value='2'";
        const ReadResult result = readDrawing(
            odsOf("<t:table><t:table-row><t:table-cell><o:annotation><x:p>y</x:p></o:annotation><x:p>Big<x:s/>rib</x:p>"
                  "</t:table-cell></t:table-row>"
                  "<t:table-row t:number-rows-repeated='2'><t:covered-table-cell/><t:table-cell "
                  "t:number-columns-repeated='2' " +
                  two + "/></t:table-row><t:table-row><t:table-cell/><t:table-cell " + two +
                  "/><t:table-cell><x:p><x:span>1</x:span>½</x:p></t:table-cell></t:table-row>"
                  "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/>"
                  "</t:table-row></t:table>"),
            {});
        QCOMPARE(pointsOf(result), (Points{{2, 2}, {2, 2}, {2, 1.5}}));
        QCOMPARE(result.drawing.curves[0].appearance.name, "Big rib");
    }

    void aSheetIsChosenByItsPointsItsNameOrItsNumber()
    {
        const QByteArray book = odsOf(odsSheet("Cover", {{3, 2024}}) + odsSheet("Top", {{0, 1}, {2, 3}}) +
                                      odsSheet("1", {{4, 5}, {6, 7}}) + odsSheet("Blank", {}));
        const auto first = [&](const char* sheet) { return pointsOf(readDrawing(book, {}, {.sheet = sheet})).at(0); };
        QCOMPARE(first(""), (Vec2{0, 1}));
        QVERIFY(readDrawing(book, {}).notes.join(u' ').contains("sheet 'Top', of 4"));
        QCOMPARE(first("TOP"), (Vec2{0, 1}));
        QCOMPARE(first("3"), (Vec2{4, 5}));
        QCOMPARE(first("1"), (Vec2{4, 5}));
        VERIFY_ERROR("Choose from Cover, Top, 1, Blank", first("Side"));
        VERIFY_ERROR("In the sheet 'Blank': It is empty", first("4"));
    }

    void damageAndExcessAreRefused()
    {
        const QByteArray rows = "<row><c><v>1</v></c><c><v>2</v></c></row>";
        VERIFY_ERROR("limit of 512 MiB", readDrawing(xlsxOf(rows, 3'000'000'000), {}));
        VERIFY_ERROR("cannot be unpacked", readDrawing(xlsxOf(rows, 5), {}));
        VERIFY_ERROR("cannot be unpacked", readDrawing(xlsxOf(rows).replace("<v>2", "<v>3"), {}));
        VERIFY_ERROR("cannot be unpacked", readDrawing(xlsxOf(rows).chopped(30), {}));
        VERIFY_ERROR("part 'xl/sheets/one.xml'", readDrawing(xlsxOf("<row>"), {}));
        VERIFY_ERROR("no .xlsx or .ods", readDrawing(zipped({{"a.txt", "1,2"}}), {}));
        VERIFY_ERROR(
            "limit of 512 MiB",
            readDrawing(
                odsOf("<t:table><t:table-row t:number-rows-repeated='1000000'><t:table-cell "
                      "t:number-columns-repeated='1000' o:value-type='float' o:value='1'/></t:table-row></t:table>"),
                {}));
    }

    void gzipIsUnpacked()
    {
        QCOMPARE(readDrawing(gzipped("<svg><line x2='96'/></svg>"), "a.svgz").drawing.curves.size(), 1U);
        QCOMPARE(pointsOf(readDrawing(gzipped("0,1\n") + gzipped("2,3\n"), {})), (Points{{0, 1}, {2, 3}}));
        VERIFY_ERROR("ends too soon", readDrawing(gzipped("0,1\n2,3\n").chopped(10), {}));
    }
};

BATTEN_TEST(WorkbookTest)

} // namespace batten::test

#include "workbook_test.moc"
