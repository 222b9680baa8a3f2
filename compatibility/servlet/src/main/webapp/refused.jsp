<%@ page session="false" %><%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDisabled>${db.one}</zen:queriesDisabled>
