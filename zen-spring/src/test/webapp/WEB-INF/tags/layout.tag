<main>
<jsp:doBody/>
</main>
