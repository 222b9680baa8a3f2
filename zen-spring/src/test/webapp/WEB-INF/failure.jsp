<p>${message}</p><jsp:include page="count.jsp"/>
