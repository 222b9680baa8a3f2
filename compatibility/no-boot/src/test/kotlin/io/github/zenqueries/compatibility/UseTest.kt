package io.github.zenqueries.compatibility

import io.github.zenqueries.QueriesDisabledException
import io.github.zenqueries.Zen
import io.github.zenqueries.jdbc.ZenDataSource
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.jdbc.datasource.DriverManagerDataSource

/** The Kotlin example of docs/getting-started.md. */
class UseTest {
  private val jdbc = JdbcTemplate(ZenDataSource.wrap(DriverManagerDataSource("jdbc:h2:mem:")))

  private fun render(pizzas: Sequence<String?>) = pizzas.joinToString()

  private fun menu(pizzas: Sequence<String?>): String {
    val page = Zen.queriesDisabled().use { render(pizzas) }
    return page
  }

  @Test
  fun useBansSqlForItsBlock() {
    val lazy = sequenceOf("select 'Funghi'").map { jdbc.queryForObject(it, String::class.java) }

    assertThrows<QueriesDisabledException> { menu(lazy) }
    assertThat(menu(lazy.toList().asSequence())).isEqualTo("Funghi")
  }
}
