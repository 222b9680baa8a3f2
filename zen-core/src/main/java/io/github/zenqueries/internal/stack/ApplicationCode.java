package io.github.zenqueries.internal.stack;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the application's classes from those of the JDK, of frameworks and of this library. */
public final class ApplicationCode {
  private static final Pattern OWN =
      Pattern.compile(
          "io\\.github\\.zenqueries\\.((internal|jdbc|hibernate|thymeleaf|jsp|spring|junit)\\..+|[^.]+)");
  private static final Pattern GENERATED =
      Pattern.compile("\\$\\$|\\$HibernateProxy|\\$ByteBuddy\\$|\\$MockitoMock\\$");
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

  // Only JDK values: anything of ours stored on a JDK class would pin our class loader.
  private static final ClassValue<Boolean> APPLICATION =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          String name = type.getName();
          return !isOwn(name)
              && !GENERATED.matcher(name).find()
              && PACKAGES.stream().noneMatch(name::startsWith);
        }
      };

  private ApplicationCode() {}

  public static boolean isApplication(Class<?> type) {
    return APPLICATION.get(type);
  }

  /** The test that the first release used. Its baselines depend on the list of packages. */
  public static boolean isApplicationByName(Class<?> type) {
    return APPLICATION.get(type);
  }

  public static boolean isOwn(String className) {
    return OWN.matcher(className).matches();
  }
}
