package io.github.zenqueries.internal.stack;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the application's classes from those of the JDK, of frameworks and of this library, by
 * where they come from. A jar among the libraries may be one of the application's own modules, so
 * only there do package names decide.
 */
public final class ApplicationCode {
  private static final Pattern OWN =
      Pattern.compile(
          "io\\.github\\.zenqueries\\.((internal|jdbc|hibernate|thymeleaf|jsp|spring|junit)\\..+|[^.]+)");
  private static final Pattern GENERATED =
      Pattern.compile(
          "\\$\\$|\\$HibernateProxy|\\$ByteBuddy\\$|\\$MockitoMock\\$|^org\\.apache\\.jsp\\.");

  /** Jasper compiles menu.jsp to menu_jsp, in whatever package a build chooses. */
  private static final Pattern JSP =
      Pattern.compile("^org\\.apache\\.jsp\\.|_(jsp[xf]?|tagx?)($|\\$)");

  private static final List<String> PACKAGES =
      List.of(
          "java.",
          "javax.",
          "jakarta.",
          "jdk.",
          "sun.",
          "com.sun.",
          "kotlin.",
          "scala.",
          "groovy.",
          "org.codehaus.groovy.",
          "org.springframework.",
          "org.aspectj.",
          "net.bytebuddy.",
          "io.micrometer.",
          "io.opentelemetry.",
          "org.hibernate.",
          "org.mybatis.",
          "org.jooq.",
          "org.jdbi.",
          "com.querydsl.",
          "org.flywaydb.",
          "liquibase.",
          "com.zaxxer.",
          "com.mchange.",
          "com.alibaba.druid.",
          "io.agroal.",
          "com.p6spy.",
          "net.ttddyy.",
          "org.thymeleaf.",
          "org.attoparser.",
          "ognl.",
          "nz.net.ultraq.",
          "freemarker.",
          "com.samskivert.mustache.",
          "com.fasterxml.",
          "tools.jackson.",
          "com.google.gson.",
          "com.google.common.",
          "com.github.benmanes.caffeine.",
          "org.apache.",
          "org.eclipse.",
          "org.glassfish.",
          "io.undertow.",
          "org.junit.",
          "org.assertj.",
          "org.mockito.");

  private static final Set<String> MAPPED =
      Set.of(
          "jakarta.persistence.Entity",
          "jakarta.persistence.MappedSuperclass",
          "jakarta.persistence.Embeddable");

  // Only JDK values: anything of ours stored on a JDK class would pin our class loader.
  private static final ClassValue<Boolean> APPLICATION =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !isJsp(type)
              && (isApplicationByName(type)
                  || (isWritten(type.getName()) && ClassOrigin.isApplications(type)));
        }
      };

  private ApplicationCode() {}

  public static boolean isApplication(Class<?> type) {
    return APPLICATION.get(type);
  }

  /**
   * Decides by package name alone, as the first release did. Its baselines depend on {@link
   * #PACKAGES}, so that list must not change.
   */
  public static boolean isApplicationByName(Class<?> type) {
    return isWritten(type.getName()) && PACKAGES.stream().noneMatch(type.getName()::startsWith);
  }

  /** Whether the class is an entity, or a part of one. */
  public static boolean isMapped(Class<?> type) {
    return Stream.of(type.getAnnotations())
        .anyMatch(annotation -> MAPPED.contains(annotation.annotationType().getName()));
  }

  public static boolean isJsp(Class<?> type) {
    return JSP.matcher(type.getName()).find();
  }

  /**
   * False for this library's classes and for generated ones, such as {@code Order$HibernateProxy}.
   */
  private static boolean isWritten(String className) {
    return !isOwn(className) && !GENERATED.matcher(className).find();
  }

  public static boolean isOwn(String className) {
    return OWN.matcher(className).matches();
  }
}
