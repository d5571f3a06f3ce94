package org.stiefelexplorer.files;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A reading for the user to look over. Where a file is unclear but one answer is likely, that answer is assumed and
 * the doubt is kept, so that there is a result to show.
 *
 * @param given the user's options
 * @param assumed the likely answers
 * @param doubts why they were needed, in sentences without flags
 * @param columns those of a table or a list of edges, and otherwise none
 */
public record Proposal(
        Importer.Attempt attempt,
        Map<Option, String> given,
        Map<Option, String> assumed,
        List<String> doubts,
        List<Column> columns) {
    /** What a column is for. */
    public enum Role {
        VARIABLE("Variable"),
        GROUP("Group"),
        LABEL("Label"),
        END("End of edge"),
        WEIGHT("Weight"),
        IGNORED("Ignored");

        private final String title;

        Role(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * A column with its role.
     *
     * @param key what names it in an option
     * @param roles those that it could have
     * @param isDoubtful whether its role is only assumed
     * @param cells its first few
     */
    public record Column(String name, String key, Role role, List<Role> roles, boolean isDoubtful, List<String> cells) {
        private Column as(Role other) {
            return new Column(name, key, other, roles, false, cells);
        }
    }

    /** Whether the file opens with nothing to ask. */
    public boolean isClear() {
        return attempt.opened().isPresent() && doubts.isEmpty();
    }

    /** The options that give this reading without a question. */
    public Map<Option, String> options() {
        Map<Option, String> options = new EnumMap<>(Option.class);
        options.putAll(given);
        options.putAll(assumed);
        return options;
    }

    /** With another value of one option, and without those that belonged to the old reading. Its {@link #given} are to be read anew. */
    public Proposal with(Option option, String value) {
        Map<Option, String> options = new EnumMap<>(Option.class);
        options.putAll(given);
        switch (option) {
            case VARIABLE -> options.keySet().retainAll(Set.of(Option.DECIMAL));
            case AS -> options.keySet().retainAll(Set.of(Option.VARIABLE, Option.DECIMAL, Option.HASH));
            case DECIMAL, HEADER, INDEX, LAYOUT, HASH ->
                options.keySet()
                        .retainAll(Set.of(
                                Option.VARIABLE,
                                Option.AS,
                                Option.DECIMAL,
                                Option.HEADER,
                                Option.INDEX,
                                Option.LAYOUT,
                                Option.HASH));
            default -> {}
        }
        options.put(option, value);
        return new Proposal(attempt, options, Map.of(), doubts, columns);
    }

    /** With another role for one column, to be read anew alike. Whichever was the group, the label or the weight gives way. */
    public Proposal with(Column changed, Role role) {
        boolean isSingle = role == Role.GROUP || role == Role.LABEL || role == Role.WEIGHT;
        List<Column> next = columns.stream()
                .map(column -> column.key.equals(changed.key)
                        ? column.as(role)
                        : isSingle && column.role == role ? column.as(Role.IGNORED) : column)
                .toList();
        Function<Role, String> keys = wanted -> next.stream()
                .filter(column -> column.role == wanted)
                .map(Column::key)
                .collect(joining(","));
        Function<Role, String> keyOrNone = keys.andThen(key -> key.isEmpty() ? "none" : key);
        Map<Option, String> options = options();
        options.keySet().removeAll(Set.of(Option.IGNORE, Option.INDEX));
        if (changed.roles.contains(Role.GROUP)) {
            options.put(Option.GROUP, keyOrNone.apply(Role.GROUP));
            options.put(Option.LABEL, keyOrNone.apply(Role.LABEL));
            options.put(Option.COLUMNS, keys.apply(Role.VARIABLE));
            if (role == Role.GROUP || !given.containsKey(Option.M)) {
                options.remove(Option.M);
            }
        } else {
            if (columns.stream().allMatch(column -> column.roles.contains(Role.END) && column.roles.size() > 1)) {
                options.put(Option.ENDS, keys.apply(Role.END));
            }
            options.put(Option.WEIGHT, keyOrNone.apply(Role.WEIGHT));
        }
        return new Proposal(attempt, options, Map.of(), doubts, next);
    }
}
