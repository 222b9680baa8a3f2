<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <view-handler>io.github.zenqueries.compatibility.Application$BanningViews</view-handler>
  </application>
</faces-config>
