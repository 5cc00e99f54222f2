<workbook xmlns:r="r"><workbookPr date1904="1"/><sheets><sheet name="A" state="hidden" r:id="a"/><sheet name="B" r:id="a"/></sheets></workbook>
<Relationships><Relationship Id="a" Target="a"/><Relationship Id="b" Type="/sharedStrings" Target="/xl/b"/><Relationship Id="c" Type="/styles" Target="c"/></Relationships>
<worksheet><row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><t>y</t></is></c></row>
<row><c><f>1/2</f><v>0.5</v></c><c t="s"><v>1</v></c></row><row r="4"><c r="A4"><v>3</v></c><c r="B4"><v>1E-3</v></c><c s="1"><v>45000.5</v></c></row>
<row><c t="b"><v>1</v></c><c t="str"><v>2,5</v></c></row></worksheet>
<sst><si><t>x</t><rPh><t>a</t></rPh></si><si><r><t>7 3/8</t></r></si></sst>
<styleSheet><numFmt numFmtId="164" formatCode="yyyy"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>
