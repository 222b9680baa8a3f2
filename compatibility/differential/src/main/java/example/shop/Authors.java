package example.shop;

import org.springframework.data.jpa.repository.JpaRepository;

/** The repository of authors. */
public interface Authors extends JpaRepository<Author, Integer> {}
