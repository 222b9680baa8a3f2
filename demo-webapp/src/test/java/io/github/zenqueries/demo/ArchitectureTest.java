package io.github.zenqueries.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.github.zenqueries.Description;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between modules and packages. Only the demo sees them all. */
class ArchitectureTest {
  private static final String ROOT = "io.github.zenqueries";
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/zenqueries/demo/"))
          .importPackages(ROOT);

  private static String[] packages(String names) {
    return names.replace("ROOT", ROOT).split(" ", -1);
  }

  /** Besides itself, the JDK and zen-core, what each module may use. */
  @ParameterizedTest
  @CsvSource({
    "ROOT ROOT.jdbc ROOT.hibernate ROOT.internal..,org.hibernate.. jakarta.persistence..",
    "ROOT.thymeleaf..,org.thymeleaf..",
    "ROOT.jsp..,jakarta.servlet.. jakarta.el",
    "ROOT.junit..,org.junit.. org.opentest4j.. org.hibernate.. jakarta.persistence..",
    "ROOT.spring..,ROOT.thymeleaf ROOT.jsp.. ROOT.jdbc org.springframework.. org.aopalliance.. org.hibernate.. jakarta.persistence jakarta.servlet.. org.thymeleaf.. freemarker.. com.fasterxml.jackson.. tools.jackson.. io.micrometer.."
  })
  void dependenciesPointOneWay(String from, String to) {
    classes()
        .that()
        .resideInAnyPackage(packages(from))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            packages(from + " " + to + " ROOT ROOT.internal.. java.. javax.sql org.jspecify.."))
        .check(LIBRARY);
  }

  /** An optional library is used from these packages alone. */
  @ParameterizedTest
  @CsvSource({
    "org.hibernate..,ROOT.hibernate ROOT.internal.hibernate.. ROOT.junit.internal.hibernate ROOT.spring.internal.datasource",
    "org.springframework.boot..,ROOT.spring ROOT.spring.internal.boot ROOT.spring.internal.monitoring ROOT.spring.internal.properties"
  })
  void optionalLibrariesStayInTheirPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(LIBRARY);
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().contains(".internal")
                    ? SliceIdentifier.of(type.getPackageName())
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "internal packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(LIBRARY);
  }

  @Test
  void noTwoFilesImportEachOther() {
    Set<List<String>> imports =
        LIBRARY.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use -> !use.getOriginClass().getPackage().equals(use.getTargetClass().getPackage()))
            // A plain value, which only the released API keeps in Description's file.
            .filter(use -> !use.getTargetClass().isEquivalentTo(Description.Spot.class))
            .map(use -> List.of(file(use.getOriginClass()), file(use.getTargetClass())))
            .collect(Collectors.toSet());

    assertThat(imports.stream().filter(use -> imports.contains(List.of(use.get(1), use.get(0)))))
        .isEmpty();
  }

  private static String file(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  @Test
  void eachPackageSaysItsJob() {
    assertThat(LIBRARY.stream().map(JavaClass::getPackageName).distinct())
        .allMatch(name -> LIBRARY.contain(name + ".package-info"));
  }

  @Test
  void aVerdictDoesNotReachForTheExplanation() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "ROOT.internal.site ROOT.internal.verdict ROOT.internal.baseline ROOT.internal.former"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("ROOT.internal.explain ROOT.internal.report"))
        .check(LIBRARY);
  }
}
