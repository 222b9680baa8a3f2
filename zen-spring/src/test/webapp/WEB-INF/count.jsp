<p>${kitchen.count()}</p>
