package org.ergobench.internal.painter;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The ways to take a picture apart into colours, each of which gets one brush. */
public enum Colours {
    /** Lights that add up from black. */
    RGB(List.of("red", "green", "blue"), List.of("#f00", "#0f0", "#00f")),
    /** Inks that take away from white. */
    CMYK(List.of("cyan", "magenta", "yellow", "black"), List.of("#0ff", "#f0f", "#ff0", "#000"));

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    final List<String> names;

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    final List<String> codes;

    Colours(List<String> names, List<String> codes) {
        this.names = names;
        this.codes = codes;
    }

    List<Plane> separate(Picture picture) {
        if (this == RGB) {
            return picture.planes();
        }
        IntToDoubleFunction lightest = i -> Math.max(picture.at(0, i), Math.max(picture.at(1, i), picture.at(2, i)));
        return IntStream.range(0, 4)
                .mapToObj(ink -> Plane.of(picture.width(), picture.height(), i -> {
                    double light = lightest.applyAsDouble(i);
                    return ink == 3 ? 1 - light : light == 0 ? 0 : 1 - picture.at(ink, i) / light;
                }))
                .toList();
    }

    Picture superpose(List<Plane> planes) {
        if (this == RGB) {
            return new Picture(planes);
        }
        Plane black = planes.get(3);
        return new Picture(planes.subList(0, 3).stream()
                .map(ink -> Plane.of(
                        ink.width(),
                        ink.height(),
                        i -> Math.max(0, 1 - ink.values()[i]) * Math.max(0, 1 - black.values()[i])))
                .toList());
    }

    /** Returns the picture of one colour alone. */
    Picture alone(int colour, Plane plane) {
        Plane none = Plane.blank(plane.width(), plane.height());
        return superpose(IntStream.range(0, names.size())
                .mapToObj(i -> i == colour ? plane : none)
                .toList());
    }
}
