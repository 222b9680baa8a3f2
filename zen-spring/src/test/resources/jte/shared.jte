@param example.shop.Review review
${review.getCook().getName()}
