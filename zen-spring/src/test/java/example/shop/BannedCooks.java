package example.shop;

import io.github.zenqueries.spring.QueriesDisabled;
import org.springframework.data.repository.CrudRepository;

@QueriesDisabled
public interface BannedCooks extends CrudRepository<Cook, Long> {}
