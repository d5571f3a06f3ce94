package org.stiefelexplorer.problem;

import java.util.List;

/**
 * What the rows and columns of a {@link LeastSquares} problem are called, and how its points are joined in a drawing.
 * A list of names is empty where there are none.
 *
 * @param points the rows of C and of D
 * @param coordinates the columns of C
 * @param targetCoordinates the columns of D
 */
public record Landmarks(
        List<String> points, List<String> coordinates, List<String> targetCoordinates, List<Link> links) {
    public static final Landmarks NONE = new Landmarks(List.of(), List.of(), List.of(), List.of());

    /** A line through points, counted from 0. One that returns to its start encloses a face. */
    public record Link(List<Integer> points) {
        public Link {
            points = List.copyOf(points);
        }

        public boolean isFace() {
            return points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
        }
    }

    public Landmarks {
        points = List.copyOf(points);
        coordinates = List.copyOf(coordinates);
        targetCoordinates = List.copyOf(targetCoordinates);
        links = List.copyOf(links);
    }

    /** The name of a point counted from 0, or else its number. */
    public String point(int index) {
        return points.isEmpty() ? "Point " + (index + 1) : points.get(index);
    }

    void requireFor(int count, int n, int q) {
        require(points, count, "points");
        require(coordinates, n, "columns of C");
        require(targetCoordinates, q, "columns of D");
        if (links.stream()
                .anyMatch(link -> link.points().size() < 2
                        || link.points().stream().anyMatch(point -> point < 0 || point >= count))) {
            throw new InputException("A link must join two or more of the " + count + " points.");
        }
    }

    private static void require(List<String> names, int count, String what) {
        if (!names.isEmpty() && names.size() != count) {
            throw new InputException("There are " + names.size() + " names for " + count + " " + what + ".");
        }
    }
}
