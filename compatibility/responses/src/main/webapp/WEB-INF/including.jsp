<%@ page session="false" %>${pad}<jsp:include page="/querying-controller" flush="true"/>
