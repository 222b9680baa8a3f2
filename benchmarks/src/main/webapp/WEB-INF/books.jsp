<%@ page session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach var="book" items="${books}"><div>
  <h2><c:out value="${book.name}"/></h2>
  <p><c:out value="${book.author.name}"/></p>
  <p><c:out value="${book.author.country.name}"/></p>
  <c:forEach var="tag" items="${book.tags}"><i><c:out value="${tag.name}"/></i></c:forEach>
  <c:forEach var="review" items="${book.reviews}"><p><c:out value="${review.critic.name}"/></p></c:forEach>
</div></c:forEach>
