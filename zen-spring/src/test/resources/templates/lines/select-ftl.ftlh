<p>
${kitchen.count()}
