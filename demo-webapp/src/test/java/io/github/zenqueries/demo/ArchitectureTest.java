package io.github.zenqueries.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between the modules. It lives here because only the demo sees them all. */
class ArchitectureTest {
  private static final String ROOT = "io.github.zenqueries";
  private static final JavaClasses LIBRARY = new ClassFileImporter().importPackages(ROOT);

  /** Besides itself, the JDK and the root package, what each package may use. */
  @ParameterizedTest
  @CsvSource({
    "ROOT,ROOT",
    "ROOT.jdbc,ROOT",
    "ROOT.hibernate,org.hibernate..",
    "ROOT.thymeleaf,org.thymeleaf..",
    "ROOT.jsp,jakarta.servlet..",
    "ROOT.junit,org.junit.. org.opentest4j.. net.sf.jsqlparser..",
    "ROOT.spring,ROOT.jdbc ROOT.thymeleaf ROOT.jsp org.springframework.. org.aopalliance.. jakarta.servlet.. org.thymeleaf com.fasterxml.jackson.. tools.jackson.. io.micrometer.."
  })
  void dependenciesPointOneWay(String from, String to) {
    String allowed = from + " " + to + " ROOT java.. javax.sql org.jspecify..";
    classes()
        .that()
        .resideInAPackage(from.replace("ROOT", ROOT))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.replace("ROOT", ROOT).split(" ", -1))
        .check(LIBRARY);
  }

  @Test
  void onlyTheAutoConfigurationNeedsBoot() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".spring")
        .and()
        .haveNameNotMatching(".*(Configuration.*|ZenProperties|ZenEndpoint)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework.boot..")
        .check(LIBRARY);
  }
}
