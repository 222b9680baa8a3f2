package io.github.zenqueries.internal.site;

import io.github.zenqueries.Description.Spot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name of an attribute or getter in an expression. */
public final class AttributeNames {
  private AttributeNames() {}

  /**
   * Picks {@code Item.bakedBy} from several associations, if {@code text} has {@code .bakedBy}. If
   * it names none, all are kept when {@code observed} (seen to hold the proxy), and none otherwise.
   */
  public static List<String> narrow(List<String> associations, boolean observed, String text) {
    List<String> named =
        associations.stream().filter(association -> isIn(text, association)).toList();
    return named.isEmpty() && observed ? associations : named;
  }

  /** The spots that mention one of the names, or all of them if none does. */
  static List<Spot> narrow(List<Spot> spots, List<String> names) {
    List<Spot> mentioning =
        spots.stream()
            .filter(spot -> names.stream().anyMatch(name -> isIn(spot.expression(), name)))
            .toList();
    return mentioning.isEmpty() ? spots : mentioning;
  }

  /**
   * Whether the text names the attribute as a word. For {@code Item.bakedBy}, that is {@code
   * bakedBy}, {@code getBakedBy} or {@code baked_by}.
   */
  public static boolean isIn(@Nullable String text, String association) {
    if (text == null) {
      return false;
    }
    String attribute = association.substring(association.lastIndexOf('.') + 1).replace("_", "");
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c)) {
        word.append(c);
      } else if (c != '_' && !word.isEmpty()) {
        if (word.toString().equalsIgnoreCase(attribute)
            || word.toString().equalsIgnoreCase("get" + attribute)
            || attribute.equalsIgnoreCase("get" + word)) {
          return true;
        }
        word.setLength(0);
      }
    }
    return false;
  }
}
