@param example.shop.Kitchen kitchen
${kitchen.count()}
