<p>
<#if !pizzas?has_content>none
<#elseif pizzas[0].toppings?has_content>basil
</#if>
