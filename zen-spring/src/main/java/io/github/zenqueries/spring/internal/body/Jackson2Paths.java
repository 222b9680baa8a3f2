package io.github.zenqueries.spring.internal.body;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.ser.SerializerFactory;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;

/**
 * Jackson 2's default provider, except that it shows each serialization's generator to the guard.
 */
public final class Jackson2Paths extends DefaultSerializerProvider {
  private static final long serialVersionUID = 1L;

  private Jackson2Paths(DefaultSerializerProvider source) {
    super(source);
  }

  private Jackson2Paths(DefaultSerializerProvider source, CacheProvider caches) {
    super(source, caches);
  }

  private Jackson2Paths(
      SerializerProvider source, SerializationConfig config, SerializerFactory factory) {
    super(source, config, factory);
  }

  /** An application's own provider is left alone; its violations then have no path. */
  @SuppressWarnings("removal")
  public static void follow(HttpMessageConverter<?> converter) {
    if (converter
        instanceof
        org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter jackson) {
      ObjectMapper mapper = jackson.getObjectMapper();
      if (mapper.getSerializerProvider() instanceof DefaultSerializerProvider.Impl standard) {
        Jackson2Paths paths =
            new Jackson2Paths(standard, mapper.getSerializationConfig().getCacheProvider());
        mapper.setSerializerProvider(paths);
      }
    }
  }

  @Override
  public DefaultSerializerProvider createInstance(
      SerializationConfig config, SerializerFactory factory) {
    Jackson2Paths serialization = new Jackson2Paths(this, config, factory);
    BodyWriting.follow(serialization::steps);
    return serialization;
  }

  @Override
  public DefaultSerializerProvider copy() {
    return new Jackson2Paths(this);
  }

  @Override
  public DefaultSerializerProvider withCaches(CacheProvider caches) {
    return new Jackson2Paths(this, caches);
  }

  private @Nullable List<JsonPath.Step> steps() {
    JsonGenerator generator = getGenerator();
    return generator == null
        ? null
        : Stream.iterate(
                generator.getOutputContext(),
                open -> open != null && !open.inRoot(),
                JsonStreamContext::getParent)
            .map(
                open ->
                    new JsonPath.Step(
                        open.inArray(),
                        open.getCurrentName(),
                        open.getCurrentIndex(),
                        open.getCurrentValue()))
            .toList();
  }
}
