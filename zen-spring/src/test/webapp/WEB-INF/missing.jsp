<p>first error</p><jsp:include page="/page?view=menu.jsp"/>
