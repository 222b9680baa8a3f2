<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>
<p>
<t:toppings/>
