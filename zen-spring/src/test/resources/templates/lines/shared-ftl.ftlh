<p>
${review.cook.name}
