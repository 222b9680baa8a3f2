<#macro toppings pizza>
  <#list pizza.toppings as topping>${topping}</#list>
</#macro>
<#macro layout>
  <main><#nested></main>
</#macro>
