<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<sitemesh:write property="body"/> <zen:queriesDisabled>count ${stock.count}</zen:queriesDisabled>
