<%@ page session="false" %>
<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDangerouslyEnabled><jsp:include page="menu.jsp"/></zen:queriesDangerouslyEnabled>
