package example.warehouse;

import org.springframework.data.jpa.repository.JpaRepository;

interface Makers extends JpaRepository<Maker, Long> {}
