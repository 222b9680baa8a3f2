<#macro page>
  <p>${kitchen.count()} pizzas</p>
  <#nested>
</#macro>
