package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Sends every change to the status or the headers through one method. */
abstract class HeaderChanges extends HttpServletResponseWrapper {
  HeaderChanges(HttpServletResponse response) {
    super(response);
  }

  abstract void change(Runnable change);

  @Override
  public void setStatus(int status) {
    change(() -> super.setStatus(status));
  }

  @Override
  public void setHeader(String name, String value) {
    change(() -> super.setHeader(name, value));
  }

  @Override
  public void addHeader(String name, String value) {
    change(() -> super.addHeader(name, value));
  }

  @Override
  public void setIntHeader(String name, int value) {
    change(() -> super.setIntHeader(name, value));
  }

  @Override
  public void addIntHeader(String name, int value) {
    change(() -> super.addIntHeader(name, value));
  }

  @Override
  public void setDateHeader(String name, long date) {
    change(() -> super.setDateHeader(name, date));
  }

  @Override
  public void addDateHeader(String name, long date) {
    change(() -> super.addDateHeader(name, date));
  }

  @Override
  public void addCookie(Cookie cookie) {
    change(() -> super.addCookie(cookie));
  }

  @Override
  public void setContentType(@Nullable String type) {
    change(() -> super.setContentType(type));
  }

  @Override
  public void setContentLength(int length) {
    change(() -> super.setContentLength(length));
  }

  @Override
  public void setContentLengthLong(long length) {
    change(() -> super.setContentLengthLong(length));
  }

  @Override
  public void setLocale(Locale locale) {
    change(() -> super.setLocale(locale));
  }
}
