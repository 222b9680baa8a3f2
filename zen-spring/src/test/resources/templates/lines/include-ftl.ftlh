<h1>Menu</h1>
<#include "row.ftlh">
