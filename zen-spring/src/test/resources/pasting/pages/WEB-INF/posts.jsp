<%@ page session="false" %><%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${posts}" var="post">
  ${post.name} by ${post.author.name} of ${post.author.team.name}
  <c:forEach items="${post.tags}" var="tag">${tag.name}</c:forEach>
</c:forEach>
