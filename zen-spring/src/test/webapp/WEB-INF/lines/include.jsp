<h1>Menu</h1>
<jsp:include page="plain.jsp"/>
