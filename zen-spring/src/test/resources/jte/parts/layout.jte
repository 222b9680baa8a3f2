@param gg.jte.Content body
<main>${body}</main>
