package example.fixing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** One association that a generated page or body reads, how, and what it reads below that. */
record Reading(String attribute, boolean many, Style style, List<Reading> below) {
  enum Style {
    /** Through a variable of its own. */
    VARIABLE,
    /** As part of longer expressions; of a collection, only the first element. */
    CHAIN,
    /** Only for owners with an even id. */
    SOMETIMES,
    /** A collection's size. */
    COUNT
  }

  private record Association(String attribute, boolean many, String target) {}

  private static final Map<String, List<Association>> MODEL =
      Map.of(
          "Post",
          List.of(
              new Association("author", false, "Member"),
              new Association("editor", false, "Member"),
              new Association("cover", false, "Cover"),
              new Association("comments", true, "Comment"),
              new Association("tags", true, "Tag"),
              new Association("likers", true, "Member"),
              new Association("keywords", true, "String")),
          "Comment",
          List.of(
              new Association("user", false, "Member"),
              new Association("replies", true, "Comment")),
          "Member",
          List.of(
              new Association("team", false, "Team"), new Association("interests", true, "Tag")),
          "Team",
          List.of(new Association("members", true, "Member")),
          "Tag",
          List.of(new Association("curator", false, "Member")));

  /** Up to three of the type's associations, and so on to this depth. */
  static List<Reading> of(String type, int depth, Random random) {
    List<Association> all = new ArrayList<>(MODEL.getOrDefault(type, List.of()));
    Collections.shuffle(all, random);
    List<Reading> readings = new ArrayList<>();
    int count = depth == 0 ? 0 : Math.min(all.size(), 1 + random.nextInt(3));
    for (Association each : all.subList(0, count)) {
      Style style =
          each.target.equals("String")
              ? Style.COUNT
              : Style.values()[random.nextInt(each.many ? 4 : 3)];
      int deeper = style == Style.COUNT ? 0 : Math.max(0, depth - 1 - random.nextInt(2));
      readings.add(new Reading(each.attribute, each.many, style, of(each.target, deeper, random)));
    }
    return readings;
  }
}
