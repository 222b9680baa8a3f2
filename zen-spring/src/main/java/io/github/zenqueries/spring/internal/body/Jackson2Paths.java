package io.github.zenqueries.spring.internal.body;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.SerializerFactory;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;

/** Jackson 2's default serializer provider, except that it calls {@link BodyWriting#follow}. */
final class Jackson2Paths extends DefaultSerializerProvider {
  private static final long serialVersionUID = 1L;

  /** True from Jackson 2.16 on. */
  private static final boolean HAS_CACHE_PROVIDER =
      ClassUtils.hasMethod(SerializationConfig.class, "getCacheProvider");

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
  static void follow(HttpMessageConverter<?> converter) {
    if (converter
        instanceof
        org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter jackson) {
      ObjectMapper mapper = jackson.getObjectMapper();
      if (mapper.getSerializerProvider() instanceof DefaultSerializerProvider.Impl standard) {
        mapper.setSerializerProvider(
            HAS_CACHE_PROVIDER
                ? new Jackson2Paths(standard, mapper.getSerializationConfig().getCacheProvider())
                : new Jackson2Paths(standard));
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
                        open.getCurrentValue(),
                        this::declares))
            .toList();
  }

  private boolean declares(Class<?> type, String name) {
    try {
      for (JsonSerializer<?> serializer = findValueSerializer(type);
          serializer != null;
          serializer = serializer.getDelegatee()) {
        for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
          if (all.next().getName().equals(name)) {
            return true;
          }
        }
      }
      return false;
    } catch (JsonMappingException noSerializer) {
      return false;
    }
  }
}
