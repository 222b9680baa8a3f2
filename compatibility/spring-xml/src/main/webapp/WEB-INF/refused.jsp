<%@ page session="false" %>
${db.one}
