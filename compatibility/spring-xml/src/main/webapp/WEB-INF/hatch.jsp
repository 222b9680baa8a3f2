<%@ page session="false" %><%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDangerouslyEnabled>${db.one}</zen:queriesDangerouslyEnabled>
