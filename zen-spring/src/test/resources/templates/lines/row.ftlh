<p>
<#import "parts.ftlh" as parts>
<@parts.toppings pizzas[0]/>
