<table name="a"><table-row number-rows-repeated="2"><c value="7.5" number-columns-repeated="3" number-rows-spanned="2"><p>7<s c="2"/>cm</p></c><c date-value="2027-03-04"/></table-row></table>
