<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
${review.cook != null} <spring:eval expression="review.cook.name"/>
