<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${reviews}" var="review">${review.cook.name}</c:forEach>
