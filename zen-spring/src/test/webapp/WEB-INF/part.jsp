<p>included</p>
