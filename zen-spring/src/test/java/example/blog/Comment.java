package example.blog;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Comment extends Named {
  @ManyToOne(fetch = FetchType.LAZY)
  Member user;

  @OneToMany
  @JoinColumn(name = "parent_id")
  @OrderBy
  List<Comment> replies = new ArrayList<>();

  @JsonProperty("writtenBy")
  public Member getUser() {
    return user;
  }

  public List<Comment> getReplies() {
    return replies;
  }
}
