<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Zen Pizza</title>
  <link rel="stylesheet" href="/shop.css">
</head>
<body>
  <header><a href="/">Zen Pizza</a></header>
  <main><jsp:doBody/></main>
  <footer>This page ran <b>${statements}</b>.</footer>
</body>
</html>
