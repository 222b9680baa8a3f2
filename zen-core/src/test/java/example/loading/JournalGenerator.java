package example.loading;

import example.loading.Journal.Post;
import example.loading.Journal.Reply;
import example.loading.Journal.Row;
import example.loading.Journal.Rule;
import example.loading.Journal.Topic;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Makes the rows of a {@link Journal}, and what a session does with them, from a seed. */
final class JournalGenerator {
  /** So few of each type that rows are shared, and that steps meet the same row. */
  private static final int ROWS = 5;

  /** Rows with a lower id than this are never deleted. */
  private static final int KEPT = 3;

  sealed interface Step {}

  /** Reads a path from the first so many posts. */
  record Read(int posts, List<Field> path) implements Step {
    String dotted() {
      return path.stream().map(Field::getName).collect(Collectors.joining("."));
    }

    @Override
    public String toString() {
      return "read " + dotted() + " of " + posts + " posts";
    }
  }

  record Action(String text, Consumer<Session> action) implements Step {
    @Override
    public String toString() {
      return text;
    }
  }

  static final Action COMMIT =
      new Action(
          "commit",
          session -> {
            begin(session);
            session.getTransaction().commit();
          });

  private final SplittableRandom random;

  /** The types on the paths that were read so far, which is where a batch leaves its rows. */
  private final List<Class<?>> reached = new ArrayList<>(List.of(Post.class));

  JournalGenerator(int seed) {
    random = new SplittableRandom(seed);
  }

  List<Row> rows() throws ReflectiveOperationException {
    List<Row> rows = new ArrayList<>();
    for (Class<? extends Row> type : Journal.TYPES) {
      for (int id = 0; id < ROWS; id++) {
        Row row = type.getConstructor().newInstance();
        row.id = id;
        row.name = type.getSimpleName() + id;
        rows.add(row);
      }
    }
    for (Row row : rows) {
      for (Field field : fields(row.getClass())) {
        List<?> choices =
            target(field) == String.class
                ? List.of("a", "b", "c")
                : rows.stream().filter(target(field)::isInstance).toList();
        if (!isPlural(field)) {
          int id = random.nextInt(ROWS);
          boolean absent = random.nextInt(8) == 0 || !mayRefer(field, row.id, id);
          row.set(field, absent ? null : choices.get(id));
        } else if (!isInverse(field)) {
          for (int i = random.nextInt(4); i > 0; i--) {
            add(row.get(field), "key" + i, pick(choices));
          }
        }
      }
    }
    return rows;
  }

  /** Reads and actions, then a commit and the same reads of all posts. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    List<Step> again = new ArrayList<>();
    if (random.nextInt(5) == 0) {
      steps.add(defaultReadOnly(true));
    }
    for (int round = 0; round < 4; round++) {
      Read read = new Read(2 + random.nextInt(ROWS - 1), path());
      steps.add(read);
      again.add(new Read(ROWS, read.path()));
      Stream.generate(this::action).limit(random.nextInt(6)).forEach(steps::add);
    }
    steps.add(COMMIT);
    steps.addAll(again);
    return steps;
  }

  private List<Field> path() {
    List<Field> path = new ArrayList<>();
    Class<?> type = Post.class;
    for (int i = random.nextInt(4); i >= 0 && type != String.class; i--) {
      reached.add(type);
      Field field = pick(fields(type));
      path.add(field);
      type = target(field);
    }
    if (type != String.class) {
      reached.add(type);
    }
    return path;
  }

  private Action action() {
    Class<?> type = pick(reached);
    return switch (random.nextInt(14)) {
      case 0 -> new Action("begin", JournalGenerator::begin);
      case 1, 2 -> COMMIT;
      case 3 -> on(type, "refresh", Session::refresh);
      case 4 -> on(type, "detach", Session::detach);
      case 5 -> on(type, "set read-only", (session, row) -> session.setReadOnly(row, true));
      case 6 -> defaultReadOnly(random.nextBoolean());
      case 7 -> delete();
      case 8, 9 -> on(type, "rename", (session, row) -> row.rename(row + "'"));
      default -> edit(type, pick(fields(type)));
    };
  }

  /** No foreign key points at these types, and no edit makes a reference to these ids. */
  private Action delete() {
    Class<?> type = random.nextBoolean() ? Reply.class : Rule.class;
    return on(type, random.nextInt(KEPT, ROWS), "delete", Session::remove);
  }

  private Action edit(Class<?> type, Field field) {
    String name = field.getName();
    int id = random.nextInt(KEPT);
    if (!isPlural(field)) {
      int owner = random.nextInt(ROWS);
      return mayRefer(field, owner, id)
          ? on(
              type,
              owner,
              "set " + name + " to " + id + " in",
              (session, row) -> row.set(field, value(session, field, id)))
          : on(type, owner, "clear " + name + " in", (session, row) -> row.set(field, null));
    }
    return random.nextBoolean()
        ? on(
            type,
            "add " + id + " to " + name + " of",
            (session, row) -> add(row.get(field), "key" + id, value(session, field, id)))
        : on(type, "remove from " + name + " of", (session, row) -> removeLeast(row.get(field)));
  }

  private Action on(Class<?> type, String verb, BiConsumer<Session, Row> action) {
    return on(type, random.nextInt(ROWS), verb, action);
  }

  private static Action on(Class<?> type, int id, String verb, BiConsumer<Session, Row> action) {
    return new Action(
        verb + " " + type.getSimpleName() + id,
        session -> action.accept(session, (Row) session.getReference(type, id)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** In a cycle of eager parents, Hibernate 7 loses elements of a topic's eager collections. */
  private static boolean mayRefer(Field field, int from, int to) {
    return field.getDeclaringClass() != Topic.class || to < from;
  }

  private static Action defaultReadOnly(boolean readOnly) {
    return new Action(
        "set default read-only " + readOnly, session -> session.setDefaultReadOnly(readOnly));
  }

  private static void begin(Session session) {
    if (!session.getTransaction().isActive()) {
      session.beginTransaction();
    }
  }

  private static Object value(Session session, Field field, int id) {
    return target(field) == String.class ? "new" + id : session.getReference(target(field), id);
  }

  @SuppressWarnings("unchecked") // the element is of the field's target type
  private static void add(Object plural, String key, Object element) {
    if (plural instanceof Map) {
      ((Map<String, Object>) plural).put(key, element);
    } else {
      ((Collection<Object>) plural).add(element);
    }
  }

  private static void removeLeast(Object plural) {
    if (plural instanceof Map<?, ?> map) {
      map.keySet().stream().min(Comparator.comparing(Object::toString)).ifPresent(map::remove);
    } else if (plural instanceof Collection<?> all) {
      all.stream().min(Comparator.comparing(Object::toString)).ifPresent(all::remove);
    }
  }

  static List<Field> fields(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !field.isSynthetic())
        .sorted(Comparator.comparing(Field::getName))
        .toList();
  }

  /** {@code Topic} for a field of type {@code Topic}, {@code Set<Topic>} or a map to topics. */
  private static Class<?> target(Field field) {
    if (field.getGenericType() instanceof ParameterizedType plural) {
      Type[] arguments = plural.getActualTypeArguments();
      return (Class<?>) arguments[arguments.length - 1];
    }
    return field.getType();
  }

  private static boolean isPlural(Field field) {
    return field.getGenericType() instanceof ParameterizedType;
  }

  private static boolean isInverse(Field field) {
    OneToMany oneToMany = field.getAnnotation(OneToMany.class);
    ManyToMany manyToMany = field.getAnnotation(ManyToMany.class);
    return (oneToMany != null && !oneToMany.mappedBy().isEmpty())
        || (manyToMany != null && !manyToMany.mappedBy().isEmpty());
  }
}
