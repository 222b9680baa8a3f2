<%@ page session="false" %>${pad}${row.value}
