package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.junit.jupiter.api.Test;

class MyBatisTest {
  interface Numbers {
    @Select("select 42")
    int answer();
  }

  @Test
  void namesTheMapperAndItsCaller() {
    Configuration configuration =
        new Configuration(
            new Environment("test", new JdbcTransactionFactory(), ZenDataSource.wrap(Sql.h2())));
    configuration.addMapper(Numbers.class);
    try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      Numbers numbers = session.getMapper(Numbers.class);
      Throwable thrown = catchThrowable(() -> Zen.runWithQueriesDisabled(() -> numbers.answer()));
      assertThat(
              QueriesDisabledException.findIn(thrown).orElseThrow().getViolation().origin().cause())
          .contains("MyBatisTest.java:", "through example.MyBatisTest$Numbers.answer");
      assertThat(numbers.answer()).isEqualTo(42);
    }
  }
}
