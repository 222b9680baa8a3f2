package example.blog;

import jakarta.persistence.Entity;

@Entity
public class Cover extends Named {}
