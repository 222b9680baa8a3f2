<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<%@ include file="row.jspf" %>
