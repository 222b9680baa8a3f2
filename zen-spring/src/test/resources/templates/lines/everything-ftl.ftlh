<#import "layout.ftlh" as layout>
<@layout.page>
  <#list pizzas as pizza>
    ${pizza.toppings?join(", ")}
    ${pizza.cook.name}
  </#list>
</@layout.page>
