<content><style name="h"><table-properties display="false"/></style><spreadsheet>
<table name="A" style-name="h"><shapes/><table-row><table-cell><p>Rib<s/><span>3</span></p></table-cell></table-row></table>
<table name="B"><table-row number-rows-repeated="2"><covered-table-cell/><table-cell value-type="float" value="1.5" number-columns-repeated="2"/></table-row>
<table-row><table-cell date-value="2024-01-02"/><table-cell><p>2' 6"</p></table-cell><table-cell value-type="percentage" value="3" formula="=1"/></table-row></table>
</spreadsheet></content>
