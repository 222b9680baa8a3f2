package example.warehouse;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface Boxes extends JpaRepository<Box, Long> {
  @Override
  List<Box> findAll();

  Page<Box> findByIdGreaterThan(long id, Pageable page);

  @Query("from Box b join fetch b.maker order by b.id")
  List<Box> withMakers();
}
