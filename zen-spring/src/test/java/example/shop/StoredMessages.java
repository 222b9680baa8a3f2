package example.shop;

import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Messages that come from the database. */
@Component("messageSource")
public class StoredMessages extends org.springframework.context.support.AbstractMessageSource {
  private final ObjectProvider<Kitchen> kitchen;

  StoredMessages(ObjectProvider<Kitchen> kitchen) {
    this.kitchen = kitchen;
  }

  @Override
  protected java.text.MessageFormat resolveCode(String code, Locale locale) {
    return code.equals("stored")
        ? new java.text.MessageFormat("count " + kitchen.getObject().count(), locale)
        : null;
  }
}
