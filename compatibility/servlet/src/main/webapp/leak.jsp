<%-- A scope that is never closed, to show that the redeployment test can see a leak. --%>
<%@ page session="false" %><% io.github.zenqueries.Zen.route("/leak"); %>
