<#import "parts.ftlh" as parts>
<@parts.layout>
  ${pizzas[0].toppings[0]}
</@parts.layout>
