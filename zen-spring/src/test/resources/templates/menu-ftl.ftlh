<#list pizzas as pizza>${pizza.toppings?size}</#list>
