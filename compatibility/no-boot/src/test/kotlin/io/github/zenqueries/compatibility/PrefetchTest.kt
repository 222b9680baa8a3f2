package io.github.zenqueries.compatibility

import io.github.zenqueries.QueriesDisabledException
import io.github.zenqueries.spring.EnableZenQueries
import io.github.zenqueries.spring.Prefetch
import jakarta.persistence.ElementCollection
import jakarta.persistence.Entity
import jakarta.persistence.Id
import javax.sql.DataSource
import org.assertj.core.api.Assertions.assertThat
import org.hibernate.Session
import org.hibernate.SessionFactory
import org.hibernate.cfg.Configuration
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Import
import org.springframework.jdbc.datasource.DriverManagerDataSource
import org.springframework.stereotype.Controller
import org.springframework.test.context.TestPropertySource
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get
import org.springframework.test.web.servlet.setup.MockMvcBuilders
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.context.WebApplicationContext
import org.springframework.web.servlet.ModelAndView
import org.springframework.web.servlet.View
import org.springframework.web.servlet.config.annotation.EnableWebMvc

@SpringJUnitWebConfig(PrefetchTest.Shop::class)
@TestPropertySource(properties = ["zen.mode=explain"])
class PrefetchTest {
  @Entity(name = "Pizza")
  class Pizza {
    @Id var id = 1L
    @ElementCollection var toppings: MutableList<String> = mutableListOf("basil")
    @ElementCollection var sizes: MutableList<Int> = mutableListOf(30)
  }

  data class Menu(val pizzas: List<Pizza>)

  @Controller
  class MenuController(private val session: Session) {
    @GetMapping("/plain")
    fun plain(): ModelAndView {
      session.clear()
      val menu = Menu(session.createQuery("from Pizza", Pizza::class.java).list())
      val view = View { _, _, response ->
        menu.pizzas.forEach { response.writer.print("${it.toppings} ${it.sizes}") }
      }
      return ModelAndView(view, "menu", menu)
    }

    @Prefetch("menu.pizzas.toppings", "menu.pizzas.sizes")
    @GetMapping("/pasted")
    fun pasted() = plain()
  }

  @EnableWebMvc
  @EnableZenQueries
  @Import(MenuController::class)
  class Shop {
    @Bean fun dataSource(): DataSource = DriverManagerDataSource("jdbc:h2:mem:menu;DB_CLOSE_DELAY=-1")

    @Bean
    fun factory(dataSource: DataSource): SessionFactory {
      val settings = Configuration().addAnnotatedClass(Pizza::class.java)
      settings.properties["hibernate.connection.datasource"] = dataSource
      settings.properties["hibernate.hbm2ddl.auto"] = "create"
      return settings.buildSessionFactory().apply { inTransaction { it.persist(Pizza()) } }
    }

    @Bean fun session(factory: SessionFactory): Session = factory.openSession()
  }

  @Test
  fun theFixIsSpeltAsKotlinTakesIt(context: WebApplicationContext) {
    val mvc = MockMvcBuilders.webAppContextSetup(context).build()

    val refusal = QueriesDisabledException.findIn(assertThrows<Exception> { mvc.perform(get("/plain")) })

    assertThat(refusal.get().fixes.single().toString())
      .isEqualTo("""on MenuController.plain: @Prefetch("menu.pizzas.toppings", "menu.pizzas.sizes")""")
    assertThat(mvc.perform(get("/pasted")).andReturn().response.contentAsString)
      .isEqualTo("[basil] [30]")
  }
}
