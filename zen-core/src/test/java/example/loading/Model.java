package example.loading;

import static jakarta.persistence.FetchType.LAZY;

import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hibernate.annotations.BatchSize;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SQLSelect;
import org.hibernate.annotations.SoftDelete;

/** A mapping with every kind of association. It is loaded twice: as compiled, and enhanced. */
public final class Model {
  private Model() {}

  @MappedSuperclass
  public static class Named extends Node {
    @Id Long id;
    String name;
  }

  @Entity(name = "Writer")
  @DynamicUpdate
  @Filter(name = "praise", condition = "town = 'oak'")
  public static class Writer extends Named {
    String town;

    @ManyToOne(fetch = LAZY)
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Writer mentor;

    @ElementCollection @OrderColumn List<String> aliases = new ArrayList<>();
  }

  @Entity(name = "Book")
  @Inheritance(strategy = InheritanceType.JOINED)
  @FilterDef(name = "praise", defaultCondition = "stars > 3")
  public static class Book extends Named {
    @Basic(fetch = LAZY)
    String blurb;

    @Basic(fetch = LAZY)
    String preface;

    @ManyToOne(fetch = LAZY)
    Writer author;

    @ManyToOne(fetch = LAZY)
    Edition edition;

    @ManyToOne(fetch = LAZY)
    Series series;

    @ManyToOne(fetch = LAZY)
    Publisher publisher;

    @ManyToOne(fetch = LAZY)
    Agency agency;

    @Embedded Printing printing = new Printing();

    @OneToMany(mappedBy = "book")
    @OrderBy("id desc")
    @Filter(name = "praise")
    List<Review> reviews = new ArrayList<>();

    @OneToMany(mappedBy = "book")
    List<Loan> loans = new ArrayList<>();

    @ManyToMany
    @OrderBy("id")
    @BatchSize(size = 2)
    Set<Tag> tags = new LinkedHashSet<>();

    @OneToMany
    @JoinColumn
    @OrderColumn
    @Fetch(FetchMode.SUBSELECT)
    List<Chapter> chapters = new ArrayList<>();

    @ManyToMany
    @JoinTable(name = "Translator")
    Map<String, Writer> translators = new HashMap<>();

    @ElementCollection List<String> keywords = new ArrayList<>();
    @ElementCollection @OrderColumn List<Quote> quotes = new ArrayList<>();
  }

  @Entity(name = "Comic")
  public static class Comic extends Book {
    @ManyToOne(fetch = LAZY)
    Writer artist;

    @ElementCollection @OrderColumn List<String> heroes = new ArrayList<>();
  }

  @Entity(name = "Novel")
  public static class Novel extends Book {}

  @Embeddable
  public static class Printing extends Node {
    @Column(name = "press")
    String name = "press";

    @ManyToOne(fetch = LAZY)
    Writer proofreader;

    @ElementCollection @OrderBy List<String> places = new ArrayList<>();
  }

  @Embeddable
  public static class Quote extends Node {
    String name;

    @ManyToOne(fetch = LAZY)
    Writer speaker;
  }

  @Entity(name = "Review")
  @SQLRestriction("stars > 0")
  public static class Review extends Named {
    int stars;

    @ManyToOne(fetch = LAZY)
    Book book;

    @ManyToOne(fetch = LAZY)
    Writer critic;

    @OneToMany(mappedBy = "review")
    @OrderBy("id")
    List<Reply> replies = new ArrayList<>();
  }

  @Entity(name = "Reply")
  @SoftDelete
  public static class Reply extends Named {
    @ManyToOne(fetch = LAZY)
    Review review;
  }

  @Entity(name = "Tag")
  public static class Tag extends Named {
    static Runnable whenHashed = () -> {};

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      whenHashed.run();
      return System.identityHashCode(this);
    }
  }

  @Entity(name = "Chapter")
  public static class Chapter extends Named {}

  @Entity(name = "Loan")
  @IdClass(LoanId.class)
  public static class Loan extends Node {
    @Id
    @ManyToOne(fetch = LAZY)
    Book book;

    @Id
    @ManyToOne(fetch = LAZY)
    Writer borrower;

    String name;
  }

  public static class LoanId implements Serializable {
    Long book;
    Long borrower;

    @Override
    public boolean equals(Object other) {
      return other instanceof LoanId id && book.equals(id.book) && borrower.equals(id.borrower);
    }

    @Override
    public int hashCode() {
      return Objects.hash(book, borrower);
    }
  }

  @Entity(name = "Edition")
  @BatchSize(size = 2)
  public static class Edition extends Node {
    @EmbeddedId EditionId id;
    String name;

    @Basic(fetch = LAZY)
    String colophon;

    @ElementCollection @OrderColumn List<String> errata = new ArrayList<>();
  }

  @Embeddable
  public record EditionId(long serial, String region) implements Serializable {}

  @Entity(name = "Series")
  public static class Series extends Named {
    @OneToOne(mappedBy = "series", fetch = LAZY)
    Logo logo;

    @ManyToOne(fetch = LAZY)
    @JoinColumn(referencedColumnName = "code")
    Shelf shelf;
  }

  @Entity(name = "Logo")
  public static class Logo extends Named {
    @OneToOne(fetch = LAZY)
    Series series;
  }

  @Entity(name = "Shelf")
  public static class Shelf extends Named implements Serializable {
    @Column(unique = true)
    String code;

    @OneToMany(mappedBy = "shelf")
    @OrderBy("id")
    List<Series> series = new ArrayList<>();
  }

  @Entity(name = "Publisher")
  @Cache(usage = CacheConcurrencyStrategy.NONSTRICT_READ_WRITE)
  public static class Publisher extends Named {
    @ElementCollection
    @OrderColumn
    @Cache(usage = CacheConcurrencyStrategy.NONSTRICT_READ_WRITE)
    List<String> offices = new ArrayList<>();
  }

  @Entity(name = "Agency")
  @SQLSelect(sql = "select id, upper(name) as name from lib_agency where id = ?")
  public static class Agency extends Named {}
}
