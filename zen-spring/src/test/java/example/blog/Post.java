package example.blog;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Three bags, a set of values, two associations that share proxies, and an eager one. */
@Entity
public class Post extends Named {
  @ManyToOne(fetch = FetchType.LAZY)
  Member author;

  @ManyToOne(fetch = FetchType.LAZY)
  Member editor;

  @OneToOne Cover cover;

  @OneToMany
  @JoinColumn(name = "post_id")
  @OrderBy
  List<Comment> comments = new ArrayList<>();

  @ManyToMany @OrderBy List<Tag> tags = new ArrayList<>();

  @ManyToMany
  @JoinTable(name = "likes")
  @OrderBy
  List<Member> likers = new ArrayList<>();

  @ElementCollection @OrderBy Set<String> keywords = new LinkedHashSet<>();

  public Member getAuthor() {
    return author;
  }

  public Member getEditor() {
    return editor;
  }

  public Cover getCover() {
    return cover;
  }

  public List<Comment> getComments() {
    return comments;
  }

  public List<Tag> getTags() {
    return tags;
  }

  public List<Member> getLikers() {
    return likers;
  }

  public Set<String> getKeywords() {
    return keywords;
  }
}
