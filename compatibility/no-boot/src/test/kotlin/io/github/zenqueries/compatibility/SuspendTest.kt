package io.github.zenqueries.compatibility

import io.github.zenqueries.QueriesDisabledException
import io.github.zenqueries.Zen
import io.github.zenqueries.jdbc.ZenDataSource
import io.github.zenqueries.spring.EnableZenQueries
import io.github.zenqueries.spring.QueriesDangerouslyEnabled
import io.github.zenqueries.spring.QueriesDisabled
import io.github.zenqueries.spring.ZenMethodGuard
import java.util.logging.Level
import java.util.logging.Logger
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.yield
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.ValueSource
import org.springframework.context.annotation.AnnotationConfigApplicationContext
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Scope
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.jdbc.datasource.DriverManagerDataSource
import org.springframework.stereotype.Component

private val jdbc = JdbcTemplate(ZenDataSource.wrap(DriverManagerDataSource("jdbc:h2:mem:")))

private fun query() = jdbc.queryForObject("select 1", Int::class.java)

private suspend fun queryLater() = yield().let { query() }

class SuspendTest {
  @EnableZenQueries
  class Enabled {
    @Bean fun dataSource() = DriverManagerDataSource("jdbc:h2:mem:")
  }

  interface Loader {
    suspend fun load(): Int?
  }

  @Component
  class Banned : Loader {
    @QueriesDisabled override suspend fun load() = queryLater()
  }

  @Component
  class Hatch : Loader {
    @QueriesDangerouslyEnabled override suspend fun load() = queryLater()
  }

  class Final : Loader {
    @QueriesDisabled override suspend fun load() = queryLater()
  }

  @Component
  @Scope("prototype")
  class Prototype : Loader {
    @QueriesDisabled override suspend fun load() = queryLater()
  }

  interface BannedLoader : Loader {
    @QueriesDisabled override suspend fun load(): Int?
  }

  @Component
  class Inheriting : BannedLoader {
    override suspend fun load() = queryLater()
  }

  @Component
  @QueriesDisabled
  class WholeClass : Loader {
    override suspend fun load() = helper()

    private suspend fun helper() = queryLater()

    fun plain(times: Int = 1) = List(times) { query() }
  }

  private val logger = Logger.getLogger("io.github.zenqueries")
  private val warnings = mutableListOf<String>()

  @BeforeEach
  fun listen() = logger.setFilter { it.level != Level.WARNING || warnings.add(it.message) }

  @AfterEach fun stopListening() = logger.setFilter(null)

  @ParameterizedTest
  @ValueSource(
    classes =
      [
        Banned::class,
        Hatch::class,
        Final::class,
        Prototype::class,
        Inheriting::class,
        WholeClass::class,
      ]
  )
  fun aSuspendFunctionRunsAndIsNamedOnce(type: Class<out Loader>) {
    for (setUp in listOf(Enabled::class.java, ZenMethodGuard::class.java)) {
      warnings.clear()
      AnnotationConfigApplicationContext(setUp, type).use { context ->
        repeat(2) { assertThat(runBlocking { context.getBean(type).load() }).isEqualTo(1) }
      }
      assertThat(warnings).hasSize(1)
      assertThat(warnings[0]).contains("NOT guard the suspend function ${type.name}.load.")
    }
  }

  @Test
  fun theOtherFunctionsOfItsClassAreGuarded() {
    AnnotationConfigApplicationContext(Enabled::class.java, WholeClass::class.java).use {
      assertThrows<QueriesDisabledException> { it.getBean(WholeClass::class.java).plain() }
    }
  }

  @Test
  fun aBlockBetweenSuspensionsRefuses() {
    runBlocking {
      queryLater()
      assertThrows<QueriesDisabledException> { Zen.queriesDisabled().use { query() } }
      assertThat(queryLater()).isEqualTo(1)
    }
  }
}
