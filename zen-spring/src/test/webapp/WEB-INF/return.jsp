early<% if (true) return; %>
