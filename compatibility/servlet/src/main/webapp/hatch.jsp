<%@ page session="false" %><%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDisabled><zen:queriesDangerouslyEnabled>${db.one}</zen:queriesDangerouslyEnabled></zen:queriesDisabled>
