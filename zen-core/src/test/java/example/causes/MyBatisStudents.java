package example.causes;

import javax.sql.DataSource;
import org.apache.ibatis.annotations.One;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.FetchType;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

final class MyBatisStudents {
  private MyBatisStudents() {}

  public static class Department {
    String name;

    public String getName() {
      return name;
    }
  }

  public static class Student {
    long id;
    Department department;

    public Department getDepartment() {
      return department;
    }
  }

  interface Students {
    @Select("select 1 as id, 7 as department_id")
    @Result(
        property = "department",
        column = "department_id",
        one = @One(select = "department", fetchType = FetchType.LAZY))
    Student lazy();

    @Select("select 'Physics' as name where 7 = #{id}")
    @Results(id = "departments", value = @Result(property = "name", column = "name"))
    Department department(long id);

    @Select(
        "select 1 as id, d.name from (values 7) s(id) join (values (7, 'Physics')) d(id, name) on d.id = s.id")
    @Result(property = "department", one = @One(resultMap = "departments"))
    Student joined();
  }

  static Object render(DataSource db, boolean joined) throws Exception {
    Configuration configuration =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), db));
    configuration.addMapper(Students.class);
    try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      Students students = session.getMapper(Students.class);
      return new Template("student.html", "getDepartment.getName")
          .render(joined ? students.joined() : students.lazy());
    }
  }
}
