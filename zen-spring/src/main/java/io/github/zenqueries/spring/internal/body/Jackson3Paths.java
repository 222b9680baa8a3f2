package io.github.zenqueries.spring.internal.body;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.GeneratorSettings;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.SerializationContexts;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.SerializationContextExt;
import tools.jackson.databind.ser.SerializerCache;
import tools.jackson.databind.ser.SerializerFactory;

/** Decorates Jackson 3's source of serialization contexts, to call {@link BodyWriting#follow}. */
public final class Jackson3Paths extends SerializationContexts {
  private static final long serialVersionUID = 1L;

  private final SerializationContexts delegate;

  private Jackson3Paths(SerializationContexts delegate) {
    this.delegate = delegate;
  }

  public static void follow(MapperBuilder<?, ?> builder) throws ReflectiveOperationException {
    requireSameMethods();
    builder.serializationContexts(new Jackson3Paths(builder.serializationContexts()));
  }

  /**
   * Sets the field by reflection, because a built mapper can neither be changed through its API nor
   * replaced in its converter.
   */
  static void follow(HttpMessageConverter<?> converter) throws ReflectiveOperationException {
    if (converter instanceof AbstractJacksonHttpMessageConverter<?> jackson) {
      Field field = ObjectMapper.class.getDeclaredField("_serializationContexts");
      field.setAccessible(true);
      SerializationContexts contexts = (SerializationContexts) field.get(jackson.getMapper());
      if (!(contexts instanceof Jackson3Paths)) {
        requireSameMethods();
        field.set(jackson.getMapper(), new Jackson3Paths(contexts));
      }
    }
  }

  /**
   * Fails now, and not in mid-response, if this Jackson has an abstract method that we do not
   * implement.
   */
  private static void requireSameMethods() throws NoSuchMethodException {
    for (Method method : SerializationContexts.class.getDeclaredMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        Method unused =
            Jackson3Paths.class.getDeclaredMethod(method.getName(), method.getParameterTypes());
      }
    }
  }

  @Override
  public SerializationContextExt createContext(
      SerializationConfig config, GeneratorSettings settings) {
    SerializationContextExt serialization = delegate.createContext(config, settings);
    BodyWriting.follow(() -> steps(serialization));
    return serialization;
  }

  @Override
  public SerializationContexts forMapper(
      Object mapper,
      SerializationConfig config,
      TokenStreamFactory streams,
      SerializerFactory serializers) {
    return new Jackson3Paths(delegate.forMapper(mapper, config, streams, serializers));
  }

  @Override
  protected SerializationContexts forMapper(
      Object mapper,
      TokenStreamFactory streams,
      SerializerFactory serializers,
      SerializerCache cache) {
    return new Jackson3Paths(new DefaultImpl(streams, serializers, cache));
  }

  @Override
  public int cachedSerializersCount() {
    return delegate.cachedSerializersCount();
  }

  @Override
  public void flushCachedSerializers() {
    delegate.flushCachedSerializers();
  }

  private static @Nullable List<JsonPath.Step> steps(SerializationContextExt serialization) {
    JsonGenerator generator = serialization.getGenerator();
    return generator == null
        ? null
        : Stream.iterate(
                generator.streamWriteContext(),
                open -> open != null && !open.inRoot(),
                TokenStreamContext::getParent)
            .map(
                open ->
                    new JsonPath.Step(
                        open.inArray(),
                        open.currentName(),
                        open.getCurrentIndex(),
                        open.currentValue(),
                        (type, name) -> declares(serialization.findValueSerializer(type), name)))
            .toList();
  }

  private static boolean declares(@Nullable ValueSerializer<?> serializer, String name) {
    if (serializer == null) {
      return false;
    }
    for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
      if (all.next().getName().equals(name)) {
        return true;
      }
    }
    return declares(serializer.getDelegatee(), name);
  }
}
