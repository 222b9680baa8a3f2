<%@ taglib prefix="zen" uri="zenqueries.tags" %>
<zen:queriesDisabled>${orders[0].notes.size()}</zen:queriesDisabled>
