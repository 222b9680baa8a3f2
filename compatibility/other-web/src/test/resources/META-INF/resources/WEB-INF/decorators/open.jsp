<sitemesh:write property="body"/> count ${stock.count}
