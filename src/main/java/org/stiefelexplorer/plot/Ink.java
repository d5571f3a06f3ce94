package org.stiefelexplorer.plot;

/** A colour by its role. The series colours follow Okabe and Ito's set for colour-blind readers, and go on in the manner of Paul Tol's. */
public enum Ink {
    BACKGROUND(0xFFFFFF, 0x161B22),
    TEXT(0x24292F, 0xD5DCE3),
    MUTED(0x57606A, 0x9AA4AF),
    GRID(0xE8EBEF, 0x272E38),
    AXIS(0xB4BCC5, 0x4A535E),
    BLUE(0x0072B2, 0x56B4E9),
    ORANGE(0xD68F00, 0xF0B030),
    GREEN(0x009E73, 0x2FC49A),
    PINK(0xC4679E, 0xDB93BC),
    GREY(0x707A85, 0xA0A9B4),
    VERMILION(0xD55E00, 0xF5803E),
    /** For W, its factors and the bounds, which belong to no scheme. */
    VIOLET(0x5B4FC0, 0xA79BF5),
    BROWN(0x7A4A1E, 0xC9A27A),
    WINE(0x882255, 0xE8667F),
    CYAN(0x12A5C9, 0x8DE8F2),
    MAGENTA(0xEE3377, 0xFF4F9E),
    OLIVE(0x7F8A12, 0xC5D05A);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
