package example.causes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Mode;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** What each library's loads are called, and that the advice for them works. */
class CausesTest {
  private final DataSource db = RenamedSite.emptyDatabase(ZenPolicy.builder().build());

  private static List<Violation> violations(RenamedSite page) throws Exception {
    List<Violation> violations = new ArrayList<>();
    ZenPolicy policy = ZenPolicy.builder().mode(Mode.LOG).build();
    policy.addViolationListener(violations::add);
    page.render(policy);
    return violations;
  }

  private static Violation assertCause(RenamedSite page, String cause) throws Exception {
    List<Violation> violations = violations(page);
    assertThat(violations)
        .isNotEmpty()
        .allSatisfy(violation -> assertThat(violation.origin().cause()).startsWith(cause));
    return violations.get(0);
  }

  @Test
  void anApplicationInAFrameworksPackageIsNamedAndCanBeAllowed() throws Exception {
    String fix =
        assertCause(
                RenamedSite.FRAMEWORK_PACKAGE,
                "query by org.springframework.samples.shop.PriceFormatter.print(PriceFormatter.java:")
            .fix();
    ZenPolicy allowing = ZenPolicy.builder().allow(fix.replaceFirst(".*zen.allow=", "")).build();
    RenamedSite.FRAMEWORK_PACKAGE.render(allowing);
    assertThat(allowing.sites()).isEmpty();
  }

  @Test
  void enhancedEntities() throws Exception {
    assertThat(assertCause(RenamedSite.ENHANCED_TO_ONE, "lazy load of Doc.writer").fix())
        .endsWith("on the Doc entities, with \"writer\"");
    assertThat(EnhancedDocs.render(db, new Template("doc.html", "getWriter.getName"), "writer"))
        .isEqualTo("Ada");
    assertThat(assertCause(RenamedSite.ENHANCED_COLUMN, "lazy load of Doc.body").fix())
        .endsWith("on the Doc entities, with \"body\"");
    assertThat(EnhancedDocs.render(db, new Template("doc.html", "getBody"), "body"))
        .isEqualTo("text");
  }

  @Test
  void myBatis() throws Exception {
    assertThat(assertCause(RenamedSite.MYBATIS, "lazy load of Student.department").fix())
        .contains("nested resultMap");
    assertThat(MyBatisStudents.render(db, true)).isEqualTo("Physics");
  }

  @Test
  void eclipseLink() throws Exception {
    String fix = assertCause(RenamedSite.ECLIPSELINK, "lazy load of Book.reviews").fix();
    assertThat(EclipseLinkBooks.render(db, fix.replaceFirst(".*add (.*) to the query.*", "$1")))
        .isEqualTo(1);
  }

  @Test
  void envers() throws Exception {
    assertThat(assertCause(RenamedSite.ENVERS, "lazy load of Sender").fix()).contains("Zen.fetch");
    assertThat(EnversLetters.render(db, true)).isEqualTo("Ada");
  }

  @Test
  void whatAHelpersQueryLoadsEagerlyIsThatHelpers() throws Exception {
    assertCause(RenamedSite.EAGER_COLLECTION, "query by example.causes.EagerMenu.sections");
    assertThat(violations(RenamedSite.EAGER_COLLECTION))
        .hasSize(2)
        .noneMatch(violation -> violation.origin().isLazyLoad());
  }
}
